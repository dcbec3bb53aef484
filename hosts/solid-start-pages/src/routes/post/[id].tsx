import { Head } from "@masthead/solid";

export default function Post(props: { params: { id: string } }) {
  return (
    <Head htmlAttrs={{ lang: "de" }}>
      <title>Post {props.params.id}</title>
      <meta name="description" content="Post" />
      <link rel="canonical" href={`https://site.test/post/${props.params.id}`} />
    </Head>
  );
}
