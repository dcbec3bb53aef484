import { sha256 } from "../cache/store.ts";

/** The file's validators say nothing of the tags, and would let a cache hide them. So the ETag covers both. */
export async function setValidators(headers: Headers, injected: string): Promise<void> {
  const version = headers.get("etag") ?? headers.get("last-modified");
  for (const name of ["etag", "last-modified", "accept-ranges", "content-md5", "content-digest", "digest"])
    headers.delete(name);
  if (version) headers.set("etag", `W/"${(await sha256(version + injected)).slice(0, 32)}"`);
}

export function isNotModified(ifNoneMatch: string | null, headers: Headers): boolean {
  const tag = headers.get("etag")?.slice(2);
  return (
    !!tag && !!ifNoneMatch?.split(",").some((given) => [tag, "*"].includes(given.trim().replace(/^W\//, "")))
  );
}

/** Never makes a response public that was meant for one visitor. */
export function setCacheControl(request: Request, headers: Headers, wanted: string | undefined): void {
  const isPersonal =
    /private|no-store/i.test(headers.get("cache-control") ?? "") ||
    headers.has("set-cookie") ||
    request.headers.has("authorization");
  if (wanted && !isPersonal) headers.set("cache-control", wanted);
}
