export const GET = () => new Response("<li>Row</li>", { headers: { "content-type": "text/html" } });
