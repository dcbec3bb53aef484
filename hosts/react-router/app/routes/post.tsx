import { Post } from "../../parts";
import type { Route } from "./+types/post";

export default function Page({ params }: Route.ComponentProps) {
  return <Post id={params.id} />;
}
