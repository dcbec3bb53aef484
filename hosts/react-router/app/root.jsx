import { Head } from "@masthead/react";
import { Link, Links, Outlet, Scripts } from "react-router";

export default function Root() {
  return (
    // React did not render the attributes that Heads add.
    <html lang="en" suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <Links />
      </head>
      <body suppressHydrationWarning>
        <Head titleTemplate="%s | Site" defaultTitle="Site">
          <meta name="description" content="Layout" />
        </Head>
        <Link to="/">Home</Link> <Link to="/post/1">Post</Link> <Link to="/about">About</Link>
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
