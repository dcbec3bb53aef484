import { isRouteErrorResponse, Link, Links, Meta, Outlet, Scripts, ScrollRestoration } from "react-router";
import { SiteHead, Titled } from "../parts";
import type { Route } from "./+types/root";

export function Layout({ children }: { children: React.ReactNode }) {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <Meta />
        <Links />
      </head>
      <body>
        <SiteHead>
          <Link to="/">Home</Link> <Link to="/post/1">Post</Link> <Link to="/own">Own</Link>{" "}
          <Link to="/about">About</Link>
        </SiteHead>
        {children}
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  );
}

export default function App() {
  return <Outlet />;
}

export function ErrorBoundary({ error }: Route.ErrorBoundaryProps) {
  return <Titled title={isRouteErrorResponse(error) ? "Not found" : "Failed"} />;
}
