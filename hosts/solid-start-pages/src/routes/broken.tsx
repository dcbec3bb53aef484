import { useMeta } from "@masthead/solid";

export default function Broken() {
  useMeta({ name: "stale", content: "Of the page that threw" });
  throw new Error("This page is broken on purpose");
}
