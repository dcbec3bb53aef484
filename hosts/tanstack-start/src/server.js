import { withHead } from "@masthead/react/host";
import handler, { createServerEntry } from "@tanstack/react-start/server-entry";

export default createServerEntry({
  fetch: (request, options) => withHead(() => handler.fetch(request, options)),
});
