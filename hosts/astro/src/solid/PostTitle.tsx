/** @jsxImportSource solid-js */
import { Head } from "@masthead/solid";

export default function PostTitle(props: { id?: string }) {
  return (
    <Head htmlAttrs={{ lang: "de" }}>
      <title>Post {props.id}</title>
    </Head>
  );
}
