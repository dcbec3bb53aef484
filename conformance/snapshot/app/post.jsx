import { Head } from "@masthead/react";
import { use } from "react";

const post = fetch("/api/post", { method: "POST", body: "Tides" }).then((answer) => answer.json());

export default function Post() {
  const { title } = use(post);
  return (
    <>
      <Head>
        <title>{title}</title>
      </Head>
      <h1>{title}</h1>
    </>
  );
}
