import { useScript } from "@masthead/react";
import { Suspense } from "react";
import { Await } from "react-router";
import { COUNT_RUNS, Titled } from "../../parts";
import type { Route } from "./+types/slow";

export function loader({ request }: Route.LoaderArgs) {
  const port = Number(new URL(request.url).searchParams.get("from"));
  return { title: fetch(`http://127.0.0.1:${port}`).then((answer) => answer.text()) };
}

export default function Slow({ loaderData }: Route.ComponentProps) {
  useScript({ text: COUNT_RUNS, "data-head-position": "body-start" });
  return (
    <Suspense fallback={<Titled title="Loading" />}>
      <Await resolve={loaderData.title}>{(title) => <Titled title={title} />}</Await>
    </Suspense>
  );
}
