import { Head, Seo, Site } from "@masthead/react";

export default function Page() {
  return (
    <>
      <Site url="https://site.test" name="Acme" />
      <Seo title="First" />
      <Head>
        <title>Second</title>
      </Head>
    </>
  );
}
