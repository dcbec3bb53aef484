import { Head, useScript } from "@masthead/solid";
import { createAsync } from "@solidjs/router";
import { Suspense } from "solid-js";

async function readTitle(port) {
  "use server";
  return (await fetch(`http://127.0.0.1:${Number(port)}`)).text();
}

const Titled = (props) => (
  <Head>
    <title>{props.title}</title>
  </Head>
);

export default function Slow(props) {
  const title = createAsync(() => readTitle(props.location.query.from));
  useScript({ text: "window.runs = (window.runs ?? 0) + 1", "data-head-position": "body-end" });
  return (
    <Suspense fallback={<Titled title="Loading" />}>
      <Titled title={title()} />
    </Suspense>
  );
}
