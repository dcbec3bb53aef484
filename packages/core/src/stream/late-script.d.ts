/** `receive.ts` as a classic script that declares `masthead`. Made by `build-late-script.js`. */
export declare const LATE_SCRIPT: string;
