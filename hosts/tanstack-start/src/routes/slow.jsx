import { Head, useScript } from "@masthead/react";
import { Await, createFileRoute } from "@tanstack/react-router";

export const Route = createFileRoute("/slow")({
  loader: ({ location }) => ({
    title: fetch(`http://127.0.0.1:${Number(location.search.from)}`).then((answer) => answer.text()),
  }),
  component: Slow,
});

const titled = (title) => (
  <Head>
    <title>{title}</title>
  </Head>
);

function Slow() {
  useScript({ text: "window.runs = (window.runs ?? 0) + 1" });
  return (
    <Await promise={Route.useLoaderData().title} fallback={titled("Loading")}>
      {titled}
    </Await>
  );
}
