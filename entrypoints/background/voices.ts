export function startVoices(): void {}
