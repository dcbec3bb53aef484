import { Head } from "@masthead/solid";

export default function PostTitle(props) {
  return (
    <Head htmlAttrs={{ lang: "de" }}>
      <title>Post {props.id}</title>
    </Head>
  );
}
