import { type Registry, type Tag, tagsOfRecord } from "@masthead/core/adapter";
import type { Browser } from "playwright-core";
import { openSettled } from "../browser.ts";

export interface App {
  browser: Browser;
  /** Where the app will be. It ends in a slash. */
  site: URL;
  /** A local server with the app's files. */
  filesUrl: string;
  template: string;
  seconds: number;
  readyFlag?: string;
}

export interface Capture {
  tags: Tag[];
  links: string[];
  /** Where the app ended up. */
  url: string;
}

type TagRecord = Parameters<typeof tagsOfRecord>[0];

/** Opens a path under the site's own address, so that no URL that the app builds is a local one. */
export async function capture(
  path: string,
  { browser, site, filesUrl, template, seconds, readyFlag }: App,
): Promise<Capture> {
  // A context of its own, so that what one page stores cannot change the next.
  const tab = await browser.newPage({ serviceWorkers: "block", locale: "en-US", timezoneId: "UTC" });
  const crashes: Error[] = [];
  tab.on("pageerror", (error) => crashes.push(error));

  await tab.route(
    (url) => url.origin === site.origin,
    async (route) => {
      const request = route.request();
      const { pathname } = new URL(request.url());
      if (request.isNavigationRequest())
        return route.fulfill({ contentType: "text/html; charset=utf-8", body: template });
      if (!pathname.startsWith(site.pathname)) return route.fulfill({ status: 404 });
      const file = await fetch(`${filesUrl}/${pathname.slice(site.pathname.length)}`);
      const body = Buffer.from(await file.arrayBuffer());
      // The tab may have closed meanwhile.
      await route
        .fulfill({ status: file.status, contentType: file.headers.get("content-type") ?? undefined, body })
        .catch(() => {});
    },
  );

  try {
    await openSettled(tab, site.origin + path, seconds, readyFlag);
    const { records, links, isBlank } = await tab.evaluate(readTab, template);
    if (isBlank && crashes[0]) throw new Error(`The app crashed: ${crashes[0].message}`);
    return { tags: records.flatMap(tagsOfRecord), links, url: tab.url() };
  } finally {
    await tab.unrouteAll({ behavior: "ignoreErrors" });
    await tab.close();
  }
}

/** Runs in the page. Without Masthead there, it takes the tags that crawlers read and that the template lacks. */
function readTab(template: string): { records: TagRecord[]; links: string[]; isBlank: boolean } {
  const registry: Registry | undefined = Reflect.get(document, Symbol.for("masthead"));
  const original = [...new DOMParser().parseFromString(template, "text/html").head.children];
  const selector =
    'title, meta, link:not([rel*=stylesheet], [rel*=preload], [rel*=prefetch]), script[type="application/ld+json"]';
  const added = [...document.head.querySelectorAll(selector)].filter(
    (node) => !original.some((own) => own.isEqualNode(node)),
  );
  const attrsOf = (node: Element): TagRecord[1] =>
    Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value]));
  const textOf = (node: Element): string =>
    node.localName === "script" ? node.textContent.replaceAll("<", "\\u003c") : node.textContent;

  return {
    records: registry
      ? registry.flush().map(({ tag, attrs, text }) => [tag, attrs, text])
      : added.map((node) => [node.localName, attrsOf(node), textOf(node)]),
    links: [...document.querySelectorAll<HTMLAnchorElement>("a[href]:not([download])")].map(
      ({ href }) => `${href}`,
    ),
    // biome-ignore lint/performance/useDomNodeTextContent: only text that shows counts
    isBlank: !document.body.innerText.trim(),
  };
}
