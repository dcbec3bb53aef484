import type { Route } from "./+types/api";

export const loader = ({ params }: Route.LoaderArgs) =>
  params.name === "data"
    ? Response.json({ html: "<head><title>Data</title></head>" })
    : new Response("<li>Row</li>", { headers: { "content-type": "text/html" } });
