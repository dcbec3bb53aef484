import { Head } from "@masthead/react";
import { createFileRoute } from "@tanstack/react-router";

export const Route = createFileRoute("/post/$id")({ component: Post });

function Post() {
  const { id } = Route.useParams();
  return (
    <Head htmlAttrs={{ lang: "de" }}>
      <title>Post {id}</title>
      <meta name="description" content="Post" />
      <link rel="canonical" href={`https://site.test/post/${id}`} />
    </Head>
  );
}
