import { useScript } from "@masthead/solid";
import { createAsync, type RouteSectionProps } from "@solidjs/router";
import { Suspense } from "solid-js";
import { Titled } from "../titled";

async function readTitle(port: unknown) {
  "use server";
  return (await fetch(`http://127.0.0.1:${Number(port)}`)).text();
}

export default function Slow(props: RouteSectionProps) {
  const title = createAsync(() => readTitle(props.location.query.from));
  useScript({ text: "window.runs = (window.runs ?? 0) + 1", "data-head-position": "body-end" });
  return (
    <Suspense fallback={<Titled title="Loading" />}>
      <Titled title={title()} />
    </Suspense>
  );
}
