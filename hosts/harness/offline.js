// Loaded into each host's programs. `next dev`, for one, asks the network for a newer version, and has no switch for that.
const fetchAnywhere = globalThis.fetch;

globalThis.fetch = (input, options) => {
  const isLocal = /^https?:\/\/(127\.0\.0\.1|localhost)\b|^(data|file):/.test(input.url ?? input);
  return isLocal ? fetchAnywhere(input, options) : Promise.reject(new Error("The hosts' tests stay offline"));
};
