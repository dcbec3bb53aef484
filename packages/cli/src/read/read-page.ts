import { isUtf8 } from "node:buffer";
import { declaredEncoding, decodeText } from "@masthead/core/adapter/server";
import { download } from "./download.ts";
import type { Page } from "./page.ts";
import { parsePage } from "./parse-page.ts";

const MAX_PAGE_BYTES = 10 * 2 ** 20;

export async function readPage(target: string, seconds: number): Promise<Page> {
  const expect = { type: /^\s*(text\/html|application\/xhtml\+xml)/i, name: "HTML" };
  const { bytes, url, headers } = await download(target, { seconds, limit: MAX_PAGE_BYTES, expect });
  const encoding = declaredEncoding(bytes, headers?.get("content-type"));
  const html = decodeText(bytes, encoding);
  if (!/<[a-z!]/i.test(html) || html.slice(0, 512).includes("\0"))
    throw new Error(html.trim() ? "It is not HTML" : "It is empty");
  return {
    ...parsePage(html),
    url,
    robotsHeader: headers?.get("x-robots-tag") ?? undefined,
    linkHeader: headers?.get("link") ?? undefined,
    isMisencoded: encoding === "utf-8" && !isUtf8(bytes),
  };
}
