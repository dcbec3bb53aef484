import { createIsomorphicFn } from "@tanstack/react-start";
import { getRequestUrl, setResponseHeader } from "@tanstack/react-start/server";
import { Titled } from "../parts";

const createNonce = createIsomorphicFn().server(() => {
  if (!getRequestUrl().searchParams.has("csp")) return;
  const nonce = crypto.randomUUID();
  setResponseHeader("content-security-policy", `script-src 'self' 'unsafe-eval' 'nonce-${nonce}'`);
  return nonce;
});

export const routerOptions = () => ({
  ssr: { nonce: createNonce() },
  defaultNotFoundComponent: () => <Titled title="Not found" />,
  defaultErrorComponent: () => <Titled title="Failed" />,
});
