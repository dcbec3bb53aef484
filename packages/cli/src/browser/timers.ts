export const TIMERS = "masthead.timers";

/** Runs in the page, ahead of the app. Keeps count of the timers and idle callbacks that are due within `longest` ms. */
export function watchTimers({ key, longest }: { key: string; longest: number }): void {
  const PAUSE = 15;
  const pending = new Set<unknown>();
  const { setTimeout, setInterval, clearTimeout, requestIdleCallback, cancelIdleCallback } = window;
  const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, PAUSE));

  const counting =
    (start: (run: TimerHandler, delay?: number, ...rest: unknown[]) => number) =>
    (run: TimerHandler, delay = 0, ...rest: unknown[]): number => {
      const id = start(run, delay, ...rest);
      if (delay <= longest) pending.add(id);
      if (delay <= longest && start === setTimeout) setTimeout(() => pending.delete(id), delay);
      return id;
    };
  function clear(id?: number): void {
    pending.delete(id);
    clearTimeout(id);
  }

  Object.assign(window, {
    [Symbol.for(key)]: { pending, pause },
    setTimeout: counting(setTimeout),
    setInterval: counting(setInterval),
    clearTimeout: clear,
    clearInterval: clear,
    requestIdleCallback(run: IdleRequestCallback, options?: IdleRequestOptions): number {
      const id = requestIdleCallback((deadline) => {
        pending.delete(`idle ${id}`);
        run(deadline);
      }, options);
      pending.add(`idle ${id}`);
      return id;
    },
    cancelIdleCallback(id: number): void {
      pending.delete(`idle ${id}`);
      cancelIdleCallback(id);
    },
  });
}
