export function startWelcome(): void {}
