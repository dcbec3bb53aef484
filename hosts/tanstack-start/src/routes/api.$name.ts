import { createFileRoute } from "@tanstack/react-router";

const GET = ({ params }: { params: { name: string } }) =>
  params.name === "data"
    ? Response.json({ html: "<head><title>Data</title></head>" })
    : new Response("<li>Row</li>", { headers: { "content-type": "text/html" } });

export const Route = createFileRoute("/api/$name")({ server: { handlers: { GET } } });
