import type { APIRoute } from "astro";

export const GET: APIRoute = ({ params }) =>
  params.name === "data"
    ? Response.json({ html: "<head><title>Data</title></head>" })
    : new Response("<li>Row</li>", { headers: { "content-type": "text/html" } });
