export const RATE = { min: 0.5, max: 2, step: 0.1 } as const;
