import { Head } from "@masthead/react";
import Link from "next/link";
import { Hydrated } from "./hydrated.jsx";

export const Shell = ({ children }) => (
  <>
    <meta name="author" content="Template" />
    <Head titleTemplate="%s | Site" defaultTitle="Site">
      <meta name="description" content="Layout" />
    </Head>
    <Link href="/">Home</Link> <Link href="/post/1">Post</Link> <Link href="/own">Own</Link>
    {children}
    <Hydrated />
  </>
);
