import { MARKER, readInput } from "@masthead/core/adapter";
import { SHELL, streamDocument } from "@masthead/core/adapter/server";
import { expect, test, vi } from "vitest";

const template = '<head></head><body><div><!--app-html--></div><script src="/app.js"></script></body></html>';

// The smallest framework that streams: one boundary, with a Head in its fallback and one in its content.
const protocol = {
  pattern: /(<!--open-->)|(<!--close-->)|(<section>)|reveal\(\)/g,
  read: ([, open, close, segment]) => [
    open
      ? { open: "a" }
      : close
        ? { close: true }
        : segment
          ? { segment: "a" }
          : { reveal: "a", segment: "a" },
  ],
};

function output(push_heads) {
  const head = (title) => `<${MARKER} n="${push_heads.mark(readInput({ title }), title)}"></${MARKER}>`;
  return [
    `<${SHELL}>é<!--open-->${head("Early")}<!--close--></${SHELL}>`,
    `<section>😀${head("Late")}</section><script>reveal()</script>`,
  ];
}

const stream = (start, options) =>
  streamDocument({ template, ...options }, { progressive: { protocol, start } });

test("the document is the same wherever chunks split a tag or a character", async () => {
  const inChunksOf = (size) =>
    new Response(
      stream(async function* (push_heads) {
        const bytes = new TextEncoder().encode(output(push_heads).join(""));
        for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
      }),
    ).text();

  const whole = await inChunksOf(10_000);
  expect(whole).toMatch(
    /^<head><title [^>]+>Early<\/title><\/head><body><div>é.*<\/div><script src="\/app.js"><\/script><section>😀/,
  );
  expect(whole).toMatch(
    /reveal\(\)<\/script><script>.*"Late","Late"\],"element"\]\]\)<\/script><\/body><\/html>$/s,
  );
  for (let size = 1; size < 40; size++) expect(await inChunksOf(size)).toBe(whole);
});

test("nothing is taken from the renderer ahead of the reader, and cancelling aborts it", async () => {
  let [taken, signal] = [0];
  const reader = stream(async function* (push_heads, context) {
    signal = context.signal;
    yield output(push_heads)[0];
    while (++taken < 1000) yield "<p>More</p>";
  }).getReader();
  await reader.read();
  await reader.read();
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(taken).toBe(1);
  await reader.cancel();
  expect(signal.aborted).toBe(true);
});

test("a renderer that breaks off is reported, and the document still closes", async () => {
  const onError = vi.fn();
  const broken = async function* (push_heads) {
    yield output(push_heads)[0];
    throw new Error("Broken");
  };
  expect(await new Response(stream(broken, { onError })).text()).toMatch(/<\/body><\/html>$/);
  expect(onError.mock.calls).toEqual([[new Error("Broken")]]);
});

test("wrong options are named", () => {
  expect(() => stream(() => {}, { template: undefined })).toThrow("template must be");
  expect(() => stream(() => {}, { wait: true })).toThrow('wait must be "shell" or "all"');
});

test("without ids the complete document is sent", async () => {
  const complete = async () => ({ head: "<title>Late</title>", body: "Body" });
  const html = streamDocument({ template, ids: false }, { complete, progressive: { protocol } });
  expect(await new Response(html).text()).toMatch(/^<head><title>Late<\/title><\/head><body><div>Body/);
});
