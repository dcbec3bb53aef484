import { createFileRoute } from "@tanstack/react-router";

export const Route = createFileRoute("/own")({
  head: () => ({ meta: [{ title: "Own" }] }),
  component: () => <h1>A page that has not moved to Head</h1>,
});
