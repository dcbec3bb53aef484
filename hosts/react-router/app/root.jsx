import { Head } from "@masthead/react";
import { useEffect } from "react";
import { Link, Links, Meta, Outlet, Scripts } from "react-router";

export const loader = ({ context }) => ({ nonce: context.nonce });

export default function Root({ loaderData }) {
  useEffect(() => void document.body.toggleAttribute("data-hydrated", true), []);
  return (
    // React did not render the attributes that Heads add.
    <html lang="en" suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <meta name="author" content="Template" />
        <Meta />
        <Links />
      </head>
      <body>
        <Head titleTemplate="%s | Site" defaultTitle="Site">
          <meta name="description" content="Layout" />
        </Head>
        <Link to="/">Home</Link> <Link to="/post/1">Post</Link> <Link to="/own">Own</Link>
        <Outlet />
        <Scripts nonce={loaderData.nonce} />
      </body>
    </html>
  );
}
