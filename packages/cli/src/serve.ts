import { readdir, readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expectShape, isRecord } from "@masthead/core/adapter";
import { parseJson } from "@masthead/inject/build";
import { createHandler, type NodeHandler, type NodeOptions } from "@masthead/inject/node";
import { listen } from "./listen.ts";
import { messageOf, printable, UsageError } from "./terminal.ts";

interface ServeOptions {
  origin?: string;
  config?: string;
  port?: number;
  host: string;
}

export async function serve(
  root: string | undefined,
  { origin, config, port, host }: ServeOptions,
): Promise<void> {
  if (!root === !origin) throw new UsageError("Give serve either a folder or --origin <url>");
  const file = config ?? (await readdir(".")).find((name) => /^masthead\.config\.(json|m?js)$/i.test(name));
  if (!file)
    throw new UsageError(
      "Found no masthead.config.json, .js or .mjs here. Write one, or name it with --config",
    );

  const onError = (error: unknown, request: Request): void =>
    console.error(printable(`${request.url}: ${messageOf(error)}`));
  let handler: NodeHandler;
  try {
    handler = createHandler({ onError, ...(await readConfig(file)), root, origin });
  } catch (error) {
    const message = messageOf(error);
    throw new UsageError(message.includes(file) ? message : `${file}: ${message}`);
  }
  const { url } = await listen(handler, port ?? Number(process.env.PORT ?? 3000), host);
  console.log(`${url}/ serves ${root ?? origin}`);
}

async function readConfig(file: string): Promise<NodeOptions> {
  const config: unknown = /\.json$/i.test(file)
    ? await parseJson(await readFile(file), file)
    : (await import(pathToFileURL(resolve(file)).href)).default;
  expectShape(isRecord(config), "The config", "an object, as a module's default export", config);
  return config as NodeOptions;
}
