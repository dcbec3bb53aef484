import { writeEarly } from "@masthead/core/adapter";
import { useInsertionEffect, useRef } from "react";
import { useLayoutEffect } from "#side";

/** Writes behind each commit of the caller, and behind its unmount. StrictMode's rehearsal repeats no insertion effect. */
export function useEagerWrite(isEager: boolean): void {
  const isDue = useRef(false);
  function write(): void {
    if (isDue.current) writeEarly();
    isDue.current = false;
  }
  useInsertionEffect(() => {
    isDue.current = isEager;
    return () => {
      isDue.current = isEager;
    };
  });
  useLayoutEffect(write);
  useLayoutEffect(() => write, []);
}
