export const GET = ({ request }: { request: Request }) =>
  Response.redirect(new URL("/post/1", request.url), 307);
