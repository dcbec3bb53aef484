import { Head } from "@masthead/react";
import { useEffect } from "react";

export default function Site() {
  useEffect(() => void document.body.toggleAttribute("data-hydrated", true), []);
  return (
    <Head titleTemplate="%s | Site" defaultTitle="Site">
      <meta name="description" content="Layout" />
    </Head>
  );
}
