import { Head, JsonLd, Site, useScript } from "@masthead/solid";

export default function Kit() {
  const script = useScript({ text: "window.runs = (window.runs ?? 0) + 1" });
  return (
    <>
      <Site url="https://site.test" name="Acme" />
      <Head>
        <title>Kit</title>
        <JsonLd graph data={{ "@type": "WebSite" }} />
        <JsonLd graph data={{ "@type": "Article" }} />
      </Head>
      <p>Script {script.status}</p>
    </>
  );
}
