export const GET = ({ request }) => Response.redirect(new URL("/post/1", request.url), 307);
