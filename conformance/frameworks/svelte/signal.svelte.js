export function createSignal(initial) {
  let value = $state.raw(initial);
  return [() => value, (next) => void (value = next)];
}
