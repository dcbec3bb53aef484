import type { OutgoingHttpHeaders, ServerResponse } from "node:http";
import { toHeaders } from "./convert.ts";

type Chunk = string | Uint8Array;

const NO_BODY = [204, 205, 304];

/** A Node response, which later middleware can write into a web Response instead of to the visitor. */
export class Exchange {
  readonly #res: ServerResponse;
  readonly #real: Pick<ServerResponse, "writeHead" | "write" | "end" | "on">;

  constructor(res: ServerResponse) {
    this.#res = res;
    this.#real = {
      writeHead: res.writeHead.bind(res),
      write: res.write.bind(res),
      end: res.end.bind(res),
      on: res.on.bind(res),
    };
  }

  /** Resolves once the middleware that `run` starts has its headers ready. */
  capture(run: () => void): Promise<Response> {
    const res = this.#res;
    return new Promise((resolve) => {
      let queue: ReadableStreamDefaultController<Uint8Array> | undefined;
      let hasStarted = false;
      const body = new ReadableStream<Uint8Array>(
        {
          start: (controller) => void (queue = controller),
          pull: () => void (hasStarted && res.emit("drain")),
          cancel: () => void (queue = undefined),
        },
        { highWaterMark: 4 },
      );

      const writeHead = (
        status: number,
        ...rest: (string | OutgoingHttpHeaders | string[] | undefined)[]
      ): ServerResponse => {
        if (hasStarted) return res;
        hasStarted = true;
        setHeaders(
          res,
          rest.find((part) => typeof part === "object"),
        );
        resolve(
          new Response(NO_BODY.includes(status) ? null : body, {
            status,
            headers: toHeaders(res.getHeaders()),
          }),
        );
        return res;
      };
      const write = (...args: unknown[]): boolean => {
        const [chunk, encoding] = args.filter((arg) => typeof arg !== "function") as [
          Chunk?,
          BufferEncoding?,
        ];
        if (!hasStarted) res.writeHead(res.statusCode);
        if (chunk?.length)
          queue?.enqueue(typeof chunk === "string" ? Buffer.from(chunk, encoding) : Buffer.from(chunk));
        for (const arg of args) if (typeof arg === "function") process.nextTick(arg);
        return (queue?.desiredSize ?? 1) > 0;
      };
      const finish = (): void => {
        queue?.close();
        queue = undefined;
      };
      const end = (...args: unknown[]): ServerResponse => {
        write(...args);
        finish();
        return res;
      };

      Object.assign(res, { writeHead, write, end, flushHeaders: write });
      // Middleware such as compression asks this to learn whether it still has to write the head.
      Object.defineProperty(res, "headersSent", { get: () => hasStarted, configurable: true });
      res.once("close", end);
      run();
    });
  }

  async send(response: Response): Promise<void> {
    const res = this.#res;
    const headers = new Map<string, string | string[]>(response.headers);
    if (headers.has("set-cookie")) headers.set("set-cookie", response.headers.getSetCookie());
    if (Object.hasOwn(res, "headersSent")) for (const name of res.getHeaderNames()) res.removeHeader(name);
    for (const [name, value] of headers) res.setHeader(name, value);
    this.#real.writeHead(response.status);

    for await (const chunk of response.body ?? []) {
      if (res.destroyed) return;
      if (!this.#real.write(chunk)) await this.#drained();
    }
    this.#real.end();
  }

  // Compression wraps `on` and not `off`, so one pair of listeners serves every wait.
  #wake: (() => void) | undefined;

  #drained(): Promise<void> {
    if (!this.#wake) for (const event of ["drain", "close"]) this.#real.on(event, () => this.#wake?.());
    return new Promise((resolve) => (this.#wake = resolve));
  }
}

function setHeaders(res: ServerResponse, headers: OutgoingHttpHeaders | string[] | undefined): void {
  if (Array.isArray(headers)) {
    const flat = headers.flat();
    for (let at = 0; at < flat.length; at += 2) res.appendHeader(`${flat[at]}`, `${flat[at + 1]}`);
  } else
    for (const [name, value] of Object.entries(headers ?? {}))
      if (value !== undefined) res.setHeader(name, value);
}
