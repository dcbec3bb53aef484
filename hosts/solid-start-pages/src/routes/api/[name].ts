export const GET = ({ params }: { params: { name: string } }) =>
  params.name === "data"
    ? { html: "<head><title>Data</title></head>" }
    : new Response("<li>Row</li>", { headers: { "content-type": "text/html" } });
