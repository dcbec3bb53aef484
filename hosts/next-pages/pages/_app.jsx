import { Head } from "@masthead/react";
import Link from "next/link";
import { useEffect } from "react";

export default function App({ Component, pageProps }) {
  useEffect(() => void document.body.toggleAttribute("data-hydrated", true), []);
  return (
    <>
      <Head titleTemplate="%s | Site" defaultTitle="Site">
        <meta name="description" content="Layout" />
      </Head>
      <Link href="/">Home</Link> <Link href="/post/1">Post</Link> <Link href="/own">Own</Link>
      <Component {...pageProps} />
    </>
  );
}
