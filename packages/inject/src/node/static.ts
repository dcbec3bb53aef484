import { statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import serveStatic from "serve-static";
import { isAssetPath } from "../http/request.ts";
import { FALLBACK_FILE } from "../page-file.ts";

export type Middleware = (req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void) => void;

/** Serves a built app. A path with no file gets the app's page, unless it names an asset. */
export function serveApp(root: string): Middleware {
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`There is no folder ${root}. Build the app first`);
  const serve = serveStatic(root, { redirect: false });
  const serveDotted = serveStatic(root, { redirect: false, dotfiles: "allow" });

  return (req, res, next) => {
    const url = req.url ?? "/";
    const [path = ""] = url.split("?");
    const isPage = !isAssetPath(path) || req.headers.accept?.includes("text/html");
    const candidates = isPage
      ? [url, `${path.replace(/\/$/, "")}/index.html`, `/${FALLBACK_FILE}`, "/index.html"]
      : [url];

    const tryNext = (error?: unknown): void => {
      const candidate = error ? undefined : candidates.shift();
      req.url = candidate ?? url;
      if (!candidate) next(error);
      // Other dot files, such as .env, stay hidden.
      else (/^\/\.well-known(\/[\w-][\w.-]*)+$/.test(candidate) ? serveDotted : serve)(req, res, tryNext);
    };
    tryNext();
  };
}
