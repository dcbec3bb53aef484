import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export interface Listening {
  url: string;
  close(): void;
  /** Takes no more requests, and lets those in flight end, for at most this many milliseconds. */
  drain(limit: number): Promise<void>;
}

export async function listen(handler: RequestListener, port = 0, host = "127.0.0.1"): Promise<Listening> {
  const server = createServer(handler).listen(port, host);
  await once(server, "listening");
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
    async drain(limit) {
      // A connection that is kept alive becomes idle only when its request has ended.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), limit);
      await once(server.close(), "close");
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
