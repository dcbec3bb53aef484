import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { Agent, get, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { setTimeout as pause } from "node:timers/promises";
import { inTurns, mapValues } from "./measure.js";

const root = mkdtempSync(join(tmpdir(), "masthead-"));
const metas = '<meta name="generator" content="A page of the usual size">\n'.repeat(30);
writeFileSync(
  join(root, "index.html"),
  `<!doctype html><html><head><meta charset="utf-8"><title>App</title>${metas}</head><body><div></div></body></html>`,
);
writeFileSync(join(root, "download"), Buffer.alloc(60e6));

const children = [];
async function start(name, origin = "") {
  const child = fork(new URL("apps/injector.js", import.meta.url), [name, root, origin], {
    execArgv: ["--expose-gc"],
  });
  children.push(child);
  const [port] = await once(child, "message");
  async function ask(question = "cpu") {
    child.send(question);
    return (await once(child, "message"))[0];
  }
  return { url: `http://127.0.0.1:${port}`, ask };
}

const agent = new Agent({ keepAlive: true });
async function visit(url) {
  const [response] = await once(get(url, { agent }), "response");
  if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}`);
  await once(response.resume(), "end");
}

/** A sampler that gives the server's microseconds of CPU for one request. */
const cpuOf =
  ({ url, ask }, path, count) =>
  async () => {
    const before = await ask();
    const visitor = async () => {
      for (let turn = 0; turn < count / 4; turn++) await visit(url + path);
    };
    await Promise.all(Array.from({ length: 4 }, visitor));
    return ((await ask()).cpu - before.cpu) / count;
  };

const print = (what, ours, floor, unit) =>
  console.log(
    `  ${what.padEnd(44)}${ours.toFixed(1).padStart(8)} ${unit}, floor ${floor.toFixed(1)} ${unit === "MB" ? "" : `(${(ours / floor).toFixed(2)}x)`}`,
  );

async function compareCpu(what, servers, path, count) {
  const { ours, floor } = await inTurns(mapValues(servers, (server) => cpuOf(server, path, count)));
  print(what, ours, floor, "µs");
}

/** The megabytes that a server holds while `stall` keeps a transfer from ending. */
async function heldBy({ url, ask }, stall) {
  stall(url)
    .on("error", () => {})
    .destroy();
  await pause(200);
  const before = await ask("memory");
  const transfer = stall(url).on("error", () => {});
  await pause(1500);
  const after = await ask("memory");
  transfer.destroy();
  return (after.memory - before.memory) / 1e6;
}

const download = (url) => get(`${url}/download`, { agent: false }, () => {});
const upload = (url) =>
  Readable.from(Array(200).fill(Buffer.alloc(1e6))).pipe(request(url, { method: "POST", agent: false }));

try {
  console.log("\nThe injector: the server's CPU per request, and memory");
  await compareCpu(
    "A routed page from root, beside sirv",
    { ours: await start("root"), floor: await start("sirv") },
    "/post/1",
    600,
  );
  const express = { ours: await start("middleware"), floor: await start("static") };
  await compareCpu("The middleware, beside express.static", express, "/", 600);
  const pages = { ours: await start("injectedPages"), floor: await start("pages") };
  await compareCpu("A 1 kB page in one res.end", pages, "/small", 600);
  await compareCpu("A 1 MB page in one res.end", pages, "/large", 40);
  await compareCpu("A 1 MB page of comments", pages, "/comments", 40);
  await compareCpu("A 1 MB page in 1,000 writes", pages, "/chunks", 12);

  print(
    "A stalled client on a 60 MB file",
    await heldBy(express.ours, download),
    await heldBy(express.floor, download),
    "MB",
  );
  const [origin, floor] = [await start("stalledReader"), await start("stalledReader")];
  print(
    "A 200 MB upload to a stalled origin",
    await heldBy(await start("proxy", origin.url), upload),
    await heldBy(floor, upload),
    "MB",
  );

  const sitemap = await start("sitemap");
  await sitemap.ask("watch");
  const first = await cpuOf(sitemap, "/sitemap.xml", 4)();
  await visit(`${sitemap.url}/sitemap-1.xml`);
  const [later, { blocked }] = [await cpuOf(sitemap, "/sitemap.xml", 40)(), await sitemap.ask()];
  console.log(
    `  A sitemap of 500,000 URLs: blocks for ${blocked.toFixed(0)} ms at most; ${((first * 4) / 1000).toFixed(0)} ms of CPU to build, then ${(later / 1000).toFixed(1)} ms a request`,
  );
} finally {
  agent.destroy();
  for (const child of children) child.kill();
  rmSync(root, { recursive: true });
}
