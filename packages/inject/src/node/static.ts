import { statSync } from "node:fs";
import serveStatic from "serve-static";
import { checkConditions } from "../http/headers.ts";
import { asksForHtml, isAssetPath } from "../http/request.ts";
import type { Injector } from "../injector.ts";
import { UTF8_HTML } from "../page/reader.ts";
import { type Rewritten, readerFor, type Tags } from "../page/rewrite.ts";
import type { RouteMatch } from "../routes.ts";
import { interceptPage } from "./intercept.ts";
import { createFileFinder, type PageFile } from "./page-files.ts";
import { pageOf, rewriteOn } from "./rewrite.ts";
import type { Visit } from "./visit.ts";

export type Next = (error?: unknown) => void;

/** Serves a built app. A path with no file gets the app's page, unless it names an asset and no route claims it. */
export function serveApp(
  root: string,
  injector: Injector,
): (visit: Visit, route: RouteMatch | undefined, next: Next) => Promise<void> {
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`There is no folder ${root}. Build the app first`);
  const findFile = createFileFinder(root);
  // The finder has turned down the dot files that must stay hidden.
  const sendFile = serveStatic(root, { redirect: false, dotfiles: "allow" });

  return async (visit, route, next) => {
    const { req, res, method, asked, report } = visit;
    const url = req.url ?? "/";
    const [path = ""] = url.split("?");
    const isPage = !!route || !isAssetPath(path) || asksForHtml(asked);
    const file = method === "GET" || method === "HEAD" ? findFile(path, isPage) : undefined;

    if (!file) next();
    else if (file.page) answer(visit, file.page, route ? await injector.tagsFor(route, report) : {});
    else {
      if (route) interceptPage(injector, route, visit);
      req.url = file.name.split("/").map(encodeURIComponent).join("/");
      sendFile(req, res, (error) => {
        req.url = url;
        next(error);
      });
    }
  };
}

function answer(visit: Visit, file: PageFile, tags: Tags): void {
  const { res } = visit;
  // Earlier middleware, such as a timeout, may have answered while the route ran.
  if (res.headersSent) return;
  res.setHeader("content-type", UTF8_HTML);
  res.setHeader("content-length", file.bytes.length);
  res.setHeader("etag", file.etag);
  if (!res.hasHeader("cache-control")) res.setHeader("cache-control", "public, max-age=0");

  const { status, start } = tags.pageHead ? withTags(visit, file, tags) : asItIs(visit, file);
  res.statusCode = status;
  res.end(start && Buffer.concat(start));
}

function withTags(visit: Visit, { bytes, memory }: PageFile, tags: Tags): Rewritten {
  const page = { ...pageOf(visit, 200), isChecked: true };
  const reader = readerFor(page, memory);
  reader.add(bytes);
  return rewriteOn(visit.res, page, reader, tags);
}

function asItIs({ res, method, asked }: Visit, { bytes, etag }: PageFile): Rewritten {
  const stopped = checkConditions(asked, etag);
  if (stopped) res.removeHeader("content-length");
  return { status: stopped ?? 200, start: stopped || method === "HEAD" ? undefined : [bytes] };
}
