/** What is needed of a response's headers. Web `Headers` have it, and Node's response is adapted to it. */
export interface HeaderList {
  get(name: string): string | null | undefined;
  set(name: string, value: string): void;
  delete(name: string): void;
}

export type ReadHeader = HeaderList["get"];

export const readerOf =
  (headers: HeaderList): ReadHeader =>
  (name) =>
    headers.get(name);

/** An HTML file that is sent as a download is no page. */
export const isPageType = (header: ReadHeader): boolean =>
  /^text\/html\b/i.test(header("content-type") ?? "") &&
  !/^\s*attachment/i.test(header("content-disposition") ?? "");

export const codingOf = (header: ReadHeader): string | undefined =>
  header("content-encoding")
    ?.trim()
    .toLowerCase()
    .replace(/^identity$/, "") || undefined;

/** For a 206 that begins at the first byte: how many bytes the whole has, and whether they are all here. */
export function leadingRange(header: ReadHeader): { total: number; isWhole: boolean } | undefined {
  const [, last, total] = /^bytes 0-(\d+)\/(\d+)$/.exec(header("content-range") ?? "") ?? [];
  return total ? { total: Number(total), isWhole: Number(last) + 1 === Number(total) } : undefined;
}

/** Whether an answer is a page whose head can be rewritten. */
export const isPage = (status: number, header: ReadHeader): boolean =>
  isPageType(header) && (status === 200 || (status === 206 && !!leadingRange(header) && !codingOf(header)));

/** The status that a request's conditions give a page with this weak ETag, if they stop it. */
export function checkConditions(asked: ReadHeader, etag: string | null | undefined): 304 | 412 | undefined {
  const ifMatch = asked("if-match");
  // If-Match compares strongly, so only `*` holds.
  if (ifMatch && ifMatch.trim() !== "*") return 412;
  const given = asked("if-none-match")?.split(",") ?? [];
  return given.some((tag) => ["*", etag?.slice(2)].includes(tag.trim().replace(/^W\//, "")))
    ? 304
    : undefined;
}

/** A response that was meant for one visitor must never become public. */
export const isPersonal = (asked: ReadHeader, headers: HeaderList): boolean =>
  /private|no-store/i.test(headers.get("cache-control") ?? "") ||
  !!headers.get("set-cookie") ||
  !!asked("authorization");
