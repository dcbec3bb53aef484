/** A nonce, which the starter does not have. */
export function renderOptions({ request, response }: { request: Request; response: { headers: Headers } }) {
  if (!new URL(request.url).searchParams.has("csp")) return {};
  const nonce = crypto.randomUUID();
  response.headers.set("content-security-policy", `script-src 'self' 'unsafe-eval' 'nonce-${nonce}'`);
  return { nonce };
}
