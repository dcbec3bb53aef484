import { createFileRoute } from "@tanstack/react-router";
import { Post } from "../../parts";

export const Route = createFileRoute("/post/$id")({ component: Page });

function Page() {
  return <Post id={Route.useParams().id} />;
}
