import { isRecord } from "@masthead/core/adapter";
import type { NodeRequest } from "./visit.ts";

/** The body to send on. `headers` are corrected where a parser has read it already. */
export function bodyToForward(
  req: NodeRequest,
  headers: Headers,
): AsyncIterable<Uint8Array> | Buffer | undefined {
  const isDeclared = Number(req.headers["content-length"]) > 0 || "transfer-encoding" in req.headers;
  // HTTP/2 need not declare a body.
  if (!isDeclared && (req.httpVersionMajor < 2 || /^(GET|HEAD)$/.test(`${req.method}`))) return;
  // The request has to outlive a failure, so that the visitor hears of it.
  if (!req.rawBody && !req.readableDidRead) return req.iterator({ destroyOnReturn: false });

  for (const name of ["content-length", "content-encoding"]) headers.delete(name);
  const parsed = req.rawBody ?? req.body;
  if (parsed instanceof Uint8Array) return Buffer.from(parsed);
  const type = headers.get("content-type") ?? "";
  // Parsed text is written as UTF-8, whatever it came in.
  if (type) headers.set("content-type", type.replace(/charset=[^;]*/i, "charset=utf-8"));
  if (/json/i.test(type)) return Buffer.from(JSON.stringify(parsed) ?? "");
  if (typeof parsed === "string") return Buffer.from(parsed);
  if (/urlencoded/i.test(type)) return Buffer.from(`${new URLSearchParams(formFields(parsed))}`);
  throw new Error(
    `Earlier middleware has read a ${type} body, which cannot be sent on. Put the proxy ahead of it`,
  );
}

function formFields(value: unknown, name = ""): [string, string][] {
  if (Array.isArray(value)) {
    return value.flatMap((item, index) => formFields(item, isRecord(item) ? `${name}[${index}]` : name));
  }
  if (!isRecord(value)) return [[name, `${value ?? ""}`]];
  return Object.entries(value).flatMap(([key, item]) => formFields(item, name ? `${name}[${key}]` : key));
}
