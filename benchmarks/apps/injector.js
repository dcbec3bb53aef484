// One server of the injector's benchmark, in a process of its own, which reports on itself when asked.
import { createServer } from "node:http";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { seo } from "@masthead/core";
import { createHandler } from "@masthead/inject/node";
import express from "express";
import sirv from "sirv";

const [name, root, origin] = process.argv.slice(2);
const routes = {
  "/*": ({ url }) => seo({ title: "Tides", description: "How to read them", url, image: "/cover.png" }),
};

const HEAD = '<!doctype html><html><head><meta charset="utf-8"><title>App</title></head><body>';
const MEGABYTE = "<p>A line of the text</p>".repeat(40_000);
const PAGES = {
  "/small": [HEAD + MEGABYTE.slice(0, 900)],
  "/large": [HEAD + MEGABYTE],
  "/comments": [HEAD + "<!-- </head><body> -->xxx".repeat(40_000)],
  "/chunks": (HEAD + MEGABYTE).match(/.{1,1000}/g),
};
const pages = Object.fromEntries(
  Object.entries(PAGES).map(([path, parts]) => [path, parts.map((part) => Buffer.from(part))]),
);

function sendPage({ url }, res) {
  res.setHeader("content-type", "text/html; charset=utf-8");
  for (const chunk of pages[url].slice(0, -1)) res.write(chunk);
  res.end(pages[url].at(-1));
}

function* urls() {
  for (let index = 0; index < 500_000; index++) yield `/post/${index}`;
}

const SERVERS = {
  sirv: () => sirv(root, { single: true, etag: true }),
  root: () => createHandler({ routes, root }),
  static: () => express().use(express.static(root)),
  middleware: () => express().use(createHandler({ routes }), express.static(root)),
  pages: () => sendPage,
  injectedPages() {
    const handler = createHandler({ routes });
    return (req, res) => handler(req, res, () => sendPage(req, res));
  },
  stalledReader: () => () => {},
  proxy: () => createHandler({ routes, origin, onError() {} }),
  sitemap: () => createHandler({ sitemap: { urls } }),
};

const delay = monitorEventLoopDelay({ resolution: 1 });
process.on("message", (question) => {
  if (question === "watch") delay.enable();
  if (question === "memory") for (let round = 0; round < 2; round++) globalThis.gc();
  const [{ user, system }, { heapUsed, arrayBuffers }] = [process.cpuUsage(), process.memoryUsage()];
  process.send({ cpu: user + system, memory: heapUsed + arrayBuffers, blocked: delay.max / 1e6 });
});
const server = createServer(SERVERS[name]()).listen(0, "127.0.0.1", () =>
  process.send(server.address().port),
);
