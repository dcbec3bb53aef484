import { Head } from "@masthead/react";

export default function Post({ params }) {
  return (
    <Head htmlAttrs={{ lang: "de" }}>
      <title>Post {params.id}</title>
      <meta name="description" content="Post" />
      <link rel="canonical" href={`https://site.test/post/${params.id}`} />
    </Head>
  );
}
