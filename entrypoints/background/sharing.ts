export function startSharing(): void {}
