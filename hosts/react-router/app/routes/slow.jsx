import { Head } from "@masthead/react";
import { Suspense } from "react";
import { Await } from "react-router";

/** The title arrives when the test's server, on the port that `?from=` names, has answered. */
export const loader = ({ request }) => ({
  title: fetch(`http://127.0.0.1:${Number(new URL(request.url).searchParams.get("from"))}`).then((answer) =>
    answer.text(),
  ),
});

const titled = (title) => (
  <Head>
    <title>{title}</title>
  </Head>
);

export default function Slow({ loaderData }) {
  return (
    <main>
      <Suspense fallback={titled("Loading")}>
        <Await resolve={loaderData.title}>{titled}</Await>
      </Suspense>
    </main>
  );
}
