import { withHead } from "@masthead/react/host";

export const onRequest = (_context, next) => withHead(next);
