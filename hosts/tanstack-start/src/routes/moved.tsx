import { createFileRoute, redirect } from "@tanstack/react-router";

export const Route = createFileRoute("/moved")({
  beforeLoad() {
    throw redirect({ to: "/post/$id", params: { id: "1" } });
  },
});
