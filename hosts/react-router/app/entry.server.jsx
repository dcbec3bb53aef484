import { withHead } from "@masthead/react/host";
import { renderToReadableStream } from "react-dom/server";
import { ServerRouter } from "react-router";

export default function handleRequest(request, status, headers, context, { nonce } = {}) {
  headers.set("content-type", "text/html; charset=utf-8");
  const app = <ServerRouter context={context} url={request.url} nonce={nonce} />;
  const render = () => renderToReadableStream(app, { signal: request.signal, nonce });
  return withHead(async () => new Response(await render(), { status, headers }), { nonce });
}
