import { withHead } from "@masthead/react/host";
import { renderToReadableStream } from "react-dom/server";
import { ServerRouter } from "react-router";

export default function handleRequest(request, status, headers, context) {
  headers.set("content-type", "text/html; charset=utf-8");
  return withHead(async () => {
    const app = <ServerRouter context={context} url={request.url} />;
    return new Response(await renderToReadableStream(app, { signal: request.signal }), { status, headers });
  });
}
