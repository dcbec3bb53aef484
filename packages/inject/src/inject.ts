import type { Handler, Next } from "./handler.ts";
import { decompress, discard, peek } from "./http/body.ts";
import { codingOf, isPage, readerOf } from "./http/headers.ts";
import { mayHidePage, toWholePageRequest } from "./http/request.ts";
import { createInjector, type InjectOptions } from "./injector.ts";
import type { HeadMemory } from "./page/reader.ts";
import { type Page, readerFor, rewrite, type Tags } from "./page/rewrite.ts";
import { createReporter } from "./report.ts";

/** Puts each URL's tags into the HTML that an app serves. */
export function inject(options: InjectOptions): Handler {
  const injector = createInjector(options);
  const reportTo = createReporter(options.onError);

  return async (request, next, background) => {
    const { method } = request;
    const url = new URL(request.url);
    if (injector.sitemap?.claims(method, url)) return injector.sitemap.answer(request, background);
    const route = injector.routeFor(method, url, readerOf(request.headers));
    if (!route) return next(request);

    const asked = readerOf(new Headers(request.headers));
    const own = await askForPage(request, next);
    if (!isPage(own.status, readerOf(own.headers))) return own;

    const report = (error: unknown): void => reportTo(error, request);
    const tags = await injector.tagsFor(route, report, background);
    if (!tags.pageHead && method !== "HEAD") return own;
    const headers = new Headers(own.headers);
    try {
      return await respond(
        own,
        { method, asked, status: own.status, headers, report },
        injector.memory,
        tags,
      );
    } catch (cause) {
      if (!request.signal.aborted) report(new Error("The page broke off inside its head", { cause }));
      return new Response("The page could not be read", { status: 502 });
    }
  };
}

/** The app gets the request as it came. Only for part of a page is it asked again, for the whole. */
async function askForPage(request: Request, next: Next): Promise<Response> {
  const first = await next(request);
  const hasBody = first.status === 200 && first.body;
  if (
    hasBody ||
    !mayHidePage(request.method, readerOf(request.headers), first.status, readerOf(first.headers))
  ) {
    return first;
  }
  try {
    const second = await next(toWholePageRequest(request));
    const isBetter = second.status === 200 && isPage(second.status, readerOf(second.headers));
    if (second !== first) discard(isBetter ? first.body : second.body);
    return isBetter ? second : first;
  } catch {
    // A middleware's `next`, such as Hono's, can be called only once.
    return first;
  }
}

async function respond(
  own: Response,
  page: Page & { headers: Headers },
  memory: HeadMemory,
  tags: Tags,
): Promise<Response> {
  const { headers } = page;
  const coding = codingOf(readerOf(headers));
  const source = own.body ?? new Blob().stream();
  const { body, decoded } = coding ? await decompress(source, coding) : { body: source, decoded: true };
  if (!decoded) {
    page.report(new Error(`The page has Content-Encoding ${coding}, which cannot be decoded here`));
    return new Response(body, own);
  }
  if (coding) for (const name of ["content-encoding", "content-length"]) headers.delete(name);

  const reader = readerFor(page, memory);
  const rest = await peek(body, (chunk) => reader.add(chunk));
  const { status, start } = rewrite(page, reader, tags);
  const rewritten = rest(start ?? [], (chunk) => reader.convert(chunk));
  if (!start) discard(rewritten);
  mirror(headers, own.headers);
  return new Response(start ? rewritten : null, { status, headers });
}

/** Hono copies the app's headers over ours, so they have to agree. */
function mirror(headers: Headers, own: Headers): void {
  try {
    for (const [name, value] of [...own]) {
      const ours = headers.get(name);
      if (ours === null) own.delete(name);
      else if (ours !== value && name !== "set-cookie") own.set(name, ours);
    }
  } catch {
    // Those of a fetched response are read-only, and nobody can have a use for them.
  }
}
