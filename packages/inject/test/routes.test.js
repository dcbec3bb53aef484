import { inject, notFound } from "@masthead/inject";
import { headOf, listen } from "testing";
import { afterAll, describe, expect, test, vi } from "vitest";
import { get, INDEX, page, routes, titleIn } from "./fixtures.js";

const serve = (options, path, init) => inject(options)(get(path, init), () => page());

test("a route's tags replace the template's, placeholders included", async () => {
  const html = await (await serve({ routes }, "/post/1")).text();
  expect(headOf(html).filter((line) => /^<title|og:title/.test(line))).toEqual([
    '<title>Post "1" & co',
    '<meta content="Post \\"1\\" & co" property="og:title">',
  ]);
  expect(html).not.toContain("__OG_TITLE__");
});

test.each([
  ["/a/:x", "/a/caf%C3%A9?q=1&utm_source=x", '{"x":"café"} ?q=1'],
  ["/a/:x", "/A/100%/", '{"x":"100%"} '],
  ["/a/*", "/a/b/c", '{"wildcard":"b/c"} '],
  ["/a/*rest", "/a/b/%E0%A4%A", '{"rest":"b/%E0%A4%A"} '],
  ["/café", "/caf%C3%A9", "{} "],
  ["*", "/", "{} "],
])("%s matches %s", async (pattern, path, expected) => {
  const response = await serve(
    { routes: { [pattern]: ({ params, url }) => ({ title: `${JSON.stringify(params)} ${url.search}` }) } },
    path,
  );
  expect(headOf(await response.text())).toContain(`<title>${expected}`);
});

test("defaults lie under a route's tags", async () => {
  const defaults = { titleTemplate: "%s | Site", meta: [{ name: "a", content: "b" }] };
  const lines = headOf(
    await (await serve({ routes: { "/": () => [{ title: "Home" }] }, defaults }, "/")).text(),
  );
  expect(lines).toEqual(expect.arrayContaining(["<title>Home | Site", '<meta content="b" name="a">']));
});

test.each([
  [null, "App"],
  [notFound({ title: "Gone" }), "Gone"],
])("not found is a 404 with the app's page", async (answer, title) => {
  const response = await serve({ routes: { "/": () => answer } }, "/");
  expect([response.status, await titleIn(response)]).toEqual([404, title]);
});

test.each([
  ["throws", () => JSON.parse("{"), "JSON"],
  ["sends junk", () => ({ titel: 1 }), 'Unknown key "titel"'],
  ["sends text", () => "hello", "must be an object"],
])("a source that %s leaves the defaults, and onError is told", async (_, route, message) => {
  const onError = vi.fn();
  const response = await serve(
    { routes: { "/": route }, defaults: { title: "Default" }, cacheControl: "max-age=600", onError },
    "/",
  );
  expect([response.status, response.headers.get("cache-control"), await titleIn(response)]).toEqual([
    200,
    "no-cache",
    "Default",
  ]);
  expect(onError.mock.calls[0][0].message).toContain(message);
});

test("a source that hangs is aborted, and an onError that throws breaks nothing", async () => {
  let signal;
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const hang = (context) => new Promise(() => (signal = context.signal));
  const onError = (error) => Promise.reject(error);
  expect(await titleIn(await serve({ routes: { "/": hang }, timeout: 20, onError }, "/"))).toBe("App");
  expect(signal.reason.message).toBe("The route took longer than 20 ms");
  expect(logged).toHaveBeenCalledOnce();
  logged.mockRestore();
});

test("metadata past the limit leaves the page unchanged", async () => {
  const onError = vi.fn();
  const response = await serve(
    { routes: { "/": () => ({ title: "x".repeat(300_000) }) }, defaults: { title: "Default" }, onError },
    "/",
  );
  expect(await response.text()).toBe(INDEX);
  expect(onError.mock.calls[0][0].message).toBe("The route's metadata is larger than the limit of 256 KiB");
});

test.each([
  [{ rotues: {} }, 'Unknown key "rotues"'],
  [{ routes: { post: () => {} } }, 'a path that starts with "/"'],
  [{ routes: { "/": {} } }, 'Route "/" must be a function or a URL'],
  [{ routes: { "/:id": "https://{id}.test/meta" } }, "a fixed host"],
  [{ routes: { "/:id": "https://api.test/{slug}" } }, "uses {slug}"],
  [{ defaults: { titel: "" } }, 'Unknown key "titel"'],
  [{ cache: { ttl: "1h" } }, "cache.ttl must be a number"],
])("the options %j are refused at once", (options, message) => {
  expect(() => inject(options)).toThrow(message);
});

describe("a JSON endpoint", async () => {
  const json =
    '{ "title": "Café", "description": "D", "image": "/i.png", "keywords": ["a", "b"], "other": 1 }';
  const answers = {
    plain: json,
    bom: `\ufeff${json}`,
    utf16: Buffer.from(`\ufeff${json}`, "utf16le"),
    latin1: Buffer.from(json, "latin1"),
    broken: '{\n  "title": oops\n}',
    list: "[]",
    empty: "{}",
    huge: JSON.stringify({ title: "x".repeat(300_000) }),
  };
  const asked = [];
  const api = await listen(({ url }, response) => {
    asked.push(url);
    const answer = answers[url.split("/")[1]];
    response.writeHead(answer ? 200 : url.includes("down") ? 500 : 404).end(answer);
  });
  afterAll(api.close);
  const ask = (id, onError) => serve({ routes: { "/e/:id": `${api.url}/{id}/meta` }, onError }, `/e/${id}`);

  test.each(["plain", "bom", "utf16", "latin1"])("in %s gives the card", async (id) => {
    expect(headOf(await (await ask(id)).text())).toEqual(
      expect.arrayContaining([
        "<title>Café",
        '<meta content="https://site.test/i.png" property="og:image">',
        '<meta content="a, b" name="keywords">',
      ]),
    );
  });

  test("is not asked for a parameter that would leave its path", async () => {
    const before = asked.length;
    const response = await serve({ routes: { "/e/:id.html": `${api.url}/a/{id}/plain` } }, "/e/...html");
    expect([response.status, asked.length]).toEqual([404, before]);
  });

  test("gets its parameters URL-encoded, and its 404 is the page's", async () => {
    expect((await ask("..%2Fadmin%3Fa=1%23")).status).toBe(404);
    expect(asked.at(-1)).toBe("/..%2Fadmin%3Fa%3D1%23/meta");
  });

  test.each([
    ["broken", "/broken/meta:2:12: invalid JSON (invalid symbol)"],
    ["list", "must be an object, found an array"],
    ["empty", "has none of title"],
    ["down", "answered 500"],
    ["huge", "larger than the limit of 256 KiB"],
  ])("that is %s is reported, and the page is served", async (id, message) => {
    const onError = vi.fn();
    expect(await titleIn(await ask(id, onError))).toBe("App");
    expect(onError.mock.calls[0][0].message).toContain(message);
  });
});
