export const takesShortcuts = false;
