import { pipeline, Writable } from "node:stream";
import { codingOf } from "../http/headers.ts";
import type { Injector } from "../injector.ts";
import { readerFor, type Tags } from "../page/rewrite.ts";
import type { RouteMatch } from "../routes.ts";
import { CODINGS } from "./codings.ts";
import { pageOf, rewriteOn } from "./rewrite.ts";
import type { Visit } from "./visit.ts";

/** The way to the visitor. */
export interface Outlet {
  writeHead(status: number): void;
  write(chunk: Uint8Array): boolean;
  end(): void;
  on(event: "drain", listener: () => void): void;
}

type Done = (error?: Error | null) => void;

/**
 * Takes the body of a page whose headers are on `res`, and sends it on with the route's tags. A compressed page
 * leaves compressed. Returns nothing if the page's coding is one that we cannot undo.
 */
export function createPageSink(
  injector: Injector,
  route: RouteMatch,
  visit: Visit,
  status: number,
  outlet: Outlet,
): Writable | undefined {
  const { res, report } = visit;
  const page = pageOf(visit, status);
  const name = codingOf(page.headers.get);
  const coding = name ? CODINGS.get(name) : undefined;
  if (name && !coding) {
    report(new Error(`The page has Content-Encoding ${name}, which cannot be decoded here`));
    return;
  }
  if (coding) res.removeHeader("content-length");

  const reader = readerFor(page, injector.memory);
  const lookup = injector.tagsFor(route, report);
  let state: "reading" | "sending" | "discarding" = "reading";
  let output: Pick<Outlet, "write" | "end" | "on"> = outlet;
  let onDrain: Done | undefined;

  function send(chunks: Uint8Array[], done: Done): void {
    const hasRoom = chunks.map((chunk) => !chunk.length || output.write(chunk));
    if (hasRoom.includes(false)) onDrain = done;
    else done();
  }

  function release(tags: Tags, done: Done): void {
    if (sink.destroyed) return;
    const { status: answered, start } = rewriteOn(res, page, reader, tags);
    state = start ? "sending" : "discarding";
    outlet.writeHead(answered);
    if (start && coding) output = encodeInto(outlet, coding.encoder());
    // Compression wraps `on` and not `off`, so one listener serves every wait.
    output.on("drain", () => {
      const waiting = onDrain;
      onDrain = undefined;
      waiting?.();
    });
    send(start ?? [], done);
  }

  function releaseWithTags(done: Done): void {
    if (lookup instanceof Promise)
      lookup.then((tags) => release(tags, done)).catch((error) => sink.destroy(error));
    else release(lookup, done);
  }

  const sink = new Writable({
    write(chunk: Uint8Array, _encoding, done) {
      if (state === "sending") send([reader.convert(chunk)], done);
      else if (state === "reading" && reader.add(chunk)) releaseWithTags(done);
      else done();
    },
    final(done) {
      const finish = (): void => {
        output.end();
        done();
      };
      if (state === "reading") releaseWithTags(finish);
      else finish();
    },
  });
  const entrance = coding ? coding.decoder() : sink;
  // Whoever writes to the entrance hears of an error there.
  if (coding) pipeline(entrance as NodeJS.ReadWriteStream & Writable, sink, () => {});
  res.once("close", () => entrance.destroy());
  return entrance;
}

function encodeInto(outlet: Outlet, encoder: NodeJS.ReadWriteStream): NodeJS.ReadWriteStream {
  encoder.on("data", (chunk: Uint8Array) => outlet.write(chunk) || encoder.pause());
  encoder.on("end", () => outlet.end());
  outlet.on("drain", () => encoder.resume());
  return encoder;
}
