import { Head, useScript } from "@masthead/react";
import { Suspense } from "react";
import { Await } from "react-router";

export function loader({ request }) {
  const port = Number(new URL(request.url).searchParams.get("from"));
  return { title: fetch(`http://127.0.0.1:${port}`).then((answer) => answer.text()) };
}

const titled = (title) => (
  <Head>
    <title>{title}</title>
  </Head>
);

export default function Slow({ loaderData }) {
  useScript({ text: "window.runs = (window.runs ?? 0) + 1", "data-head-position": "body-start" });
  return (
    <Suspense fallback={titled("Loading")}>
      <Await resolve={loaderData.title}>{titled}</Await>
    </Suspense>
  );
}
