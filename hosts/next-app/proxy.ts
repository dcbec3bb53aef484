import { type NextRequest, NextResponse } from "next/server";

export function proxy(request: NextRequest) {
  if (!request.nextUrl.searchParams.has("csp")) return;
  const nonce = crypto.randomUUID();
  const policy = { "content-security-policy": `script-src 'self' 'unsafe-eval' 'nonce-${nonce}'` };
  const headers = new Headers({ ...Object.fromEntries(request.headers), ...policy, "x-nonce": nonce });
  return NextResponse.next({ request: { headers }, headers: policy });
}
