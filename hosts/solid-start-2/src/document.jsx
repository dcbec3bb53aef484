export const Document = (props) => (
  <html lang="en">
    <head>
      <meta charset="utf-8" />
      <meta name="description" content="Template" />
      <meta name="author" content="Template" />
      {props.assets}
    </head>
    <body>
      <div id="app">{props.children}</div>
      {props.scripts}
    </body>
  </html>
);

export function renderOptions({ request, response }) {
  if (!new URL(request.url).searchParams.has("csp")) return {};
  const nonce = crypto.randomUUID();
  response.headers.set("content-security-policy", `script-src 'self' 'unsafe-eval' 'nonce-${nonce}'`);
  return { nonce };
}
