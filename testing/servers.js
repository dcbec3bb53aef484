import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";

/** Serves a Node request handler on a free loopback port. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Starts a Node program, and waits for it to print its loopback address. */
export function startProgram(args, options = {}) {
  const child = spawn(process.execPath, args, {
    ...options,
    env: { ...process.env, PORT: "0", ...options.env },
  });
  const exited = new Promise((resolve) => child.on("exit", resolve));
  let output = "";
  return new Promise((resolve, reject) => {
    const read = (data) => {
      output += data;
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0];
      if (url) resolve({ url, close: () => child.kill(), output: () => output, exited });
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("exit", () => reject(new Error(`The program ended before it served:\n${output}`)));
  });
}
