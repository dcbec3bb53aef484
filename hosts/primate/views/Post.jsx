import { Head } from "@masthead/react";

export default function Post({ id }) {
  return (
    <Head htmlAttrs={{ lang: "de" }}>
      <title>Post {id}</title>
      <meta name="description" content="Post" />
      <link rel="canonical" href={`https://site.test/post/${id}`} />
    </Head>
  );
}
