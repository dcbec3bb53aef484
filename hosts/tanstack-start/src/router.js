import { createRouter } from "@tanstack/react-router";
import { createIsomorphicFn } from "@tanstack/react-start";
import { getRequestUrl, setResponseHeader } from "@tanstack/react-start/server";
import { routeTree } from "./routeTree.gen";

const createNonce = createIsomorphicFn().server(() => {
  if (!getRequestUrl().searchParams.has("csp")) return;
  const nonce = crypto.randomUUID();
  setResponseHeader("content-security-policy", `script-src 'self' 'unsafe-eval' 'nonce-${nonce}'`);
  return nonce;
});

export const getRouter = () => createRouter({ routeTree, ssr: { nonce: createNonce() } });
