import { Head } from "@masthead/react";
import type { GetServerSidePropsContext } from "next";

export async function getServerSideProps({ query, res }: GetServerSidePropsContext) {
  if ("csp" in query) {
    res.setHeader(
      "content-security-policy",
      `script-src 'self' 'unsafe-eval' 'nonce-${crypto.randomUUID()}'`,
    );
  }
  const answer = await fetch(`http://127.0.0.1:${Number(query.from)}`);
  return { props: { title: await answer.text() } };
}

export default function Slow({ title }: { title: string }) {
  return (
    <Head>
      <title>{title}</title>
      <script data-head-position="body-end">window.runs = (window.runs ?? 0) + 1</script>
    </Head>
  );
}
