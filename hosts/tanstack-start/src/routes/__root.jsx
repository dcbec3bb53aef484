import { Head } from "@masthead/react";
import { createRootRoute, HeadContent, Link, Outlet, Scripts } from "@tanstack/react-router";
import { useEffect } from "react";

export const Route = createRootRoute({
  head: () => ({ meta: [{ charSet: "utf-8" }, { name: "author", content: "Template" }] }),
  component: Root,
  notFoundComponent: () => "Not found",
});

function Root() {
  useEffect(() => void document.body.toggleAttribute("data-hydrated", true), []);
  return (
    // React did not render the attributes that Heads add.
    <html lang="en" suppressHydrationWarning>
      <head>
        <HeadContent />
      </head>
      <body>
        <Head titleTemplate="%s | Site" defaultTitle="Site">
          <meta name="description" content="Layout" />
        </Head>
        <Link to="/">Home</Link> <Link to="/post/1">Post</Link> <Link to="/own">Own</Link>
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
