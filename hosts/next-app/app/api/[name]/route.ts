export const GET = async (_request: Request, { params }: RouteContext<"/api/[name]">) =>
  (await params).name === "data"
    ? Response.json({ html: "<head><title>Data</title></head>" })
    : new Response("<li>Row</li>", { headers: { "content-type": "text/html" } });
