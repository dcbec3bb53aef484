import { Head } from "@masthead/react";

export default async function Slow({ searchParams }: Pick<PageProps<"/slow">, "searchParams">) {
  const answer = await fetch(`http://127.0.0.1:${Number((await searchParams).from)}`);
  return (
    <Head>
      <title>{await answer.text()}</title>
    </Head>
  );
}
