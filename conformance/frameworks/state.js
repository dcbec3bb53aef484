// Solid 2 swaps the global for a stand-in while it hydrates.
const RealPromise = Promise;

/** Data that components await. A name in `held` stays pending until it is released. */
export function createLoader(held = []) {
  const promises = new Map();
  const waiting = new Map();
  const load = (name) => {
    if (!promises.has(name)) {
      const promise = new RealPromise((resolve, reject) => {
        waiting.set(name, (error) => (error ? reject(error) : resolve(`${name} data`)));
        if (!held.includes(name)) setTimeout(waiting.get(name));
      });
      promise.then(
        (value) => void Object.assign(promise, { settled: () => value }),
        (error) => void Object.assign(promise, { settled: () => fail(error) }),
      );
      promises.set(name, promise);
    }
    return promises.get(name);
  };
  const release = (name, error) => {
    load(name);
    waiting.get(name)(error);
  };
  return { load, release };
}

export function fail(error) {
  throw error instanceof Error ? error : new Error(error);
}

/** Adds to the page's log, which scenarios read. */
export const note = (entry) => void globalThis.log?.push(entry);

/** Notes an error that reached a boundary. Solid 2 hands over a function that returns it. */
export const caught = (error) => note((typeof error === "function" ? error() : error).message);

/** An object whose fields are read from `current()` each time, so that a signal tracks them. */
export const liveState = (current) => new Proxy({}, { get: (_, key) => current()[key] });
