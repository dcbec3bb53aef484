import type { SeoRobots } from "./types.ts";
import { expectObject, toContent } from "./values.ts";

const SWITCHES = ["noarchive", "nosnippet", "noimageindex", "notranslate", "indexifembedded"] as const;
const LIMITS = {
  maxSnippet: "max-snippet",
  maxImagePreview: "max-image-preview",
  maxVideoPreview: "max-video-preview",
  unavailableAfter: "unavailable_after",
};

export function toRobots(robots: string | SeoRobots | undefined, where: string): string | undefined {
  if (robots == null || typeof robots === "string") return robots;
  expectObject(robots, where, ["index", "follow", ...SWITCHES, ...Object.keys(LIMITS)]);
  const limits = Object.entries(LIMITS).flatMap(([key, name]) => {
    const value = toContent(robots[key as keyof typeof LIMITS], `${where}.${key}`);
    return value ? `${name}:${value}` : [];
  });
  return [
    robots.index === false ? "noindex" : "index",
    robots.follow === false ? "nofollow" : "follow",
    ...SWITCHES.filter((name) => robots[name]),
    ...limits,
  ].join(", ");
}
