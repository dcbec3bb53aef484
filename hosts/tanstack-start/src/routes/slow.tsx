import { useScript } from "@masthead/react";
import { Await, createFileRoute } from "@tanstack/react-router";
import { COUNT_RUNS, Titled } from "../../parts";

export const Route = createFileRoute("/slow")({
  loader: ({ location }) => ({
    title: fetch(`http://127.0.0.1:${Number(new URLSearchParams(location.searchStr).get("from"))}`).then(
      (answer) => answer.text(),
    ),
  }),
  component: Slow,
});

function Slow() {
  useScript({ text: COUNT_RUNS });
  return (
    <Await promise={Route.useLoaderData().title} fallback={<Titled title="Loading" />}>
      {(title) => <Titled title={title} />}
    </Await>
  );
}
