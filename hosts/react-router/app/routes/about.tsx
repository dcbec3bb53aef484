import { Suspense } from "react";
import { Await } from "react-router";
import { Titled } from "../../parts";
import type { Route } from "./+types/about";

// It is prerendered, with data that comes late.
export const loader = () => ({ title: new Promise<string>((resolve) => setTimeout(resolve, 50, "About")) });

export default function About({ loaderData }: Route.ComponentProps) {
  return (
    <Suspense>
      <Await resolve={loaderData.title}>{(title) => <Titled title={title} />}</Await>
    </Suspense>
  );
}
