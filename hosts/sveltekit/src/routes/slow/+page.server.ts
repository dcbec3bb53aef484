export async function load({ url }: { url: URL }) {
  const answer = await fetch(`http://127.0.0.1:${Number(url.searchParams.get("from"))}`);
  return { title: await answer.text() };
}
