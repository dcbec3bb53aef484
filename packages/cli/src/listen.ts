import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { NodeHandler } from "@masthead/inject/node";

export interface Listening {
  url: string;
  close(): void;
}

export async function listen(handler: NodeHandler, port = 0, host = "127.0.0.1"): Promise<Listening> {
  const server = createServer(handler).listen(port, host);
  await once(server, "listening");
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
