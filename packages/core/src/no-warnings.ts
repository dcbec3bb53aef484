export function warnOfRivals(): void {}
