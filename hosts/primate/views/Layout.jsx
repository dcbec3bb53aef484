import { Head } from "@masthead/react";
import { useEffect } from "react";

export default function Layout({ children }) {
  useEffect(() => void document.body.toggleAttribute("data-hydrated", true), []);
  return (
    <>
      <Head titleTemplate="%s | Site" defaultTitle="Site">
        <meta name="description" content="Layout" />
      </Head>
      <a href="/">Home</a> <a href="/post/1">Post</a> <a href="/own">Own</a>
      {children}
    </>
  );
}
