import { createTemplate } from "@masthead/core/server";
import { renderAsync } from "@masthead/react/server";
import { ServerRouter } from "react-router";

export default async function handleRequest(request, status, headers, context) {
  const { body, ...parts } = await renderAsync(
    ServerRouter,
    { context, url: request.url },
    { signal: request.signal },
  );
  headers.set("content-type", "text/html; charset=utf-8");
  // React rendered the whole document, so that is the template.
  return new Response(createTemplate(body).render(parts), { status, headers });
}
