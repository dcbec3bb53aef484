import { Head, JsonLd } from "@masthead/react";

export const generateStaticParams = () => [{ id: "1" }];

const AsyncText = async ({ text }: { text: string }) => text;

export default async function Post({ params }: PageProps<"/post/[id]">) {
  const { id } = await params;
  return (
    <Head htmlAttrs={{ lang: "de" }}>
      <title>
        Post <AsyncText text={id} />
      </title>
      <meta name="description" content="Post" />
      <link rel="canonical" href={`https://site.test/post/${id}`} />
      <JsonLd graph data={{ "@type": "Article" }} />
    </Head>
  );
}
