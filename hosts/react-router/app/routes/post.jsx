import { Head } from "@masthead/react";

export const loader = ({ params }) => ({ id: params.id });

export default function Post({ loaderData }) {
  return (
    <>
      <Head htmlAttrs={{ lang: "de" }}>
        <title>Post {loaderData.id}</title>
        <meta name="description" content="Post" />
      </Head>
      <h1>Post</h1>
    </>
  );
}
