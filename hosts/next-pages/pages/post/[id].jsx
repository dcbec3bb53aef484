import { Head } from "@masthead/react";
import NextHead from "next/head";

export const getStaticPaths = () => ({ paths: ["/post/1"], fallback: false });
export const getStaticProps = ({ params }) => ({ props: params });

export default function Post({ id }) {
  return (
    <>
      <Head htmlAttrs={{ lang: "de" }}>
        <title>Post {id}</title>
        <meta name="description" content="Post" />
        <link rel="canonical" href={`https://site.test/post/${id}`} />
      </Head>
      {/* It has no title, so Next empties the document's. */}
      <NextHead>
        <meta name="rating" content="general" />
      </NextHead>
    </>
  );
}
