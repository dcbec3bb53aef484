/** An object in which each key is reactive, and its value is not. */
export function createProps(given) {
  const props = {};
  for (const [key, first] of Object.entries(given)) {
    let value = $state.raw(first);
    Object.defineProperty(props, key, { enumerable: true, get: () => value, set: (next) => (value = next) });
  }
  return props;
}
