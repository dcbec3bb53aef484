import { createHead } from "@masthead/core";
import { createTemplate, decodeHtml } from "@masthead/core/server";
import fc from "fast-check";
import { parse, serialize } from "parse5";
import { headOf } from "testing";
import { expect, test } from "vitest";

const INPUT = { title: "New", meta: [{ name: "description", content: "New" }] };
const fill = (source, parts) => createTemplate(source).render(parts, { ids: false });

const HEAD_PIECES = [
  "<title>Old &amp; <b></title>",
  "<TITLE lang=en>Old</TiTlE\r\n>",
  "<meta name=description content=a>b",
  "<META NAME='Description' CONTENT='a>b'/>",
  '<meta content="x"name="&#100;escription" name=other>',
  "<meta name = keywords content = 'a\r\nb'>",
  "<meta charset=utf-8>",
  "<link rel=stylesheet href=/a.css/>",
  "<!-- <title>No</title> -->",
  "<!-->",
  "<!--->",
  "<!-- a --!>",
  "<?xml <title> ?>",
  "</ <title>",
  "</p>",
  "<script>'<title>No</title></head>'</script>",
  "<script><!-- <script> </script><title>No</title> --></script>",
  "<script><!--></script>",
  "<script></scriptx></script/>",
  "<style>/* <title>No</title> */</STYLE >",
  "<noscript><meta name=description content=no></noscript>",
  "<template><template></template><title>No</title></template>",
  "\r\n",
  "\t",
];
const BODY_PIECES = [
  "<svg><title>Icon</title></svg>",
  "<p>a < b</p>",
  "text",
  "<textarea><title>No</title></textarea>",
  "<div a='>'>",
  "</br>",
];
const optional = (...choices) => fc.constantFrom("", ...choices);
const some = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(""));
const documents = fc
  .tuple(
    optional("\ufeff"),
    optional("<!DOCTYPE html>", "<!-- first --><!doctype html>\r\n"),
    optional("<html>", "<HTML LANG=de class='a b'>"),
    optional("<head>", "<HEAD data-x='>'>"),
    some(HEAD_PIECES),
    optional("</head>", "</HEAD >\r\n"),
    some(HEAD_PIECES.slice(0, 8)),
    optional("<body>", "<BODY class=c>"),
    some(BODY_PIECES),
    optional("</body></html>"),
  )
  .map((parts) => parts.join(""));

const sectionOf = (html, name) =>
  serialize(
    parse(html.replace(/^\ufeff/, ""))
      .childNodes.find((node) => node.tagName)
      .childNodes.find((node) => node.tagName === name),
  );

test("the reader agrees with parse5 on generated documents", () => {
  fc.assert(
    fc.property(documents, (source) => {
      const template = createTemplate(source);
      expect(template.render()).toBe(source);

      const result = template.render({
        head: { ...INPUT, script: [{ src: "/ours.js" }], htmlAttrs: { dir: "ltr" }, bodyAttrs: { id: "b" } },
      });
      const isRoot = (line) => /^<(html|body)/.test(line);
      const [before, after] = [headOf(source), headOf(result)];
      const kept = before.filter((line) => !/^<title|name="description"/i.test(line) && !isRoot(line));
      const ours = ["<title>New", '<meta content="New" name="description">', '<script src="/ours.js">'];
      expect(after.filter((line) => !isRoot(line)).sort()).toEqual([...kept, ...ours].sort());
      expect(after.findLast((line) => /^<(script|style)|stylesheet/.test(line))).toBe(ours[2]);
      expect(
        after
          .filter(isRoot)
          .map((line) => line.replace(/ dir="ltr"| id="b"/, ""))
          .filter((line) => line.includes("=")),
      ).toEqual(before.filter(isRoot));
      const inHead = sectionOf(result, "head");
      for (const [record] of result.matchAll(/<!--masthead:.*?-->/g)) expect(inHead).toContain(record);
      expect(sectionOf(result, "body")).toBe(sectionOf(source, "body"));
    }),
    { seed: 7, numRuns: 3000 },
  );
});

test("what is not replaced stays byte for byte", () => {
  const source =
    "\ufeff<!DOCTYPE html>\r\n<HTML><HEAD>\r\n<META CHARSET=utf-8><TITLE>Old</TITLE>\r\n</HEAD><BODY>%body%</BODY>";
  expect(fill(source, { head: { title: "New" }, body: "$& $'" })).toBe(
    "\ufeff<!DOCTYPE html>\r\n<HTML><HEAD>\r\n<META CHARSET=utf-8>\r\n<title>New</title></HEAD><BODY>$& $'</BODY>",
  );
});

test.each(["<!--app-html-->", "<!--ssr-outlet-->", "<!-- APP-HTML -->", "%body%"])(
  "the body goes at %s, and not into a script or an attribute",
  (marker) => {
    const decoys = `<script>"${marker}"</script><svg><title/></svg><p title="${marker}">`;
    expect(fill(`<body>${decoys}${marker}</p>`, { body: "B" })).toBe(`<body>${decoys}B</p>`);
  },
);

test.each(["<!--app-head-->", "%head%"])("the head goes at %s", (marker) => {
  expect(fill(`<head>${marker}<meta name=a content=b></head>`, { head: { title: "T" } })).toBe(
    "<head><title>T</title><meta name=a content=b></head>",
  );
});

test("a body with nowhere to go is an error", () => {
  expect(() => fill("<body></body>", { body: "B" })).toThrow("Add <!--app-html-->");
});

test("share tags go ahead of a template's large style, and our styles behind it", () => {
  const html = fill(`<head><meta charset=utf-8><style>${"x".repeat(100_000)}</style><!--app-head--></head>`, {
    head: { ...INPUT, style: [{ text: "ours" }] },
  });
  expect(html).toMatch(
    /^<head><meta charset=utf-8><title>New<\/title><meta [^>]+><style>x+<\/style><style>ours<\/style><\/head>$/,
  );
});

test("a shadowed default is out of sight, also of a crawler that searches the text", () => {
  const html = createTemplate('<title>__TITLE__</title><meta name="description" content="__TEXT__">').render({
    head: INPUT,
  });
  expect(html).not.toMatch(/__TITLE__|__TEXT__/);
});

test("a rendered head gives the same document as its input", () => {
  const input = {
    ...INPUT,
    link: [{ rel: "canonical", "data-head-remove": true }],
    meta: [{ name: "a-verification", content: "1" }],
    htmlAttrs: { lang: "de" },
  };
  const head = createHead();
  head.add(input);
  const template = createTemplate('<html lang="en"><title>Old</title><link rel=canonical href=/>');
  const [fromString, fromInput] = [head.render(), { head: input }].map((parts) => template.render(parts));
  expect(headOf(fromString)).toEqual(headOf(fromInput));
  expect(fromString.match(/<!--.*?-->/g).sort()).toEqual(fromInput.match(/<!--.*?-->/g).sort());
});

test("bytes in UTF-16 or a legacy code page read like clean ones", () => {
  const source = "<title>“Café”</title>";
  expect(decodeHtml(Buffer.from(`\ufeff${source}`, "utf16le"))).toBe(source);
  expect(decodeHtml(Buffer.from(source, "utf16le").swap16())).toBe(source);
  expect(decodeHtml(Buffer.from("<title>\x93Caf\xe9\x94</title>", "latin1"))).toBe(source);
  expect(decodeHtml(Buffer.from("<meta charset=windows-1251>\xc4\xe0", "latin1"))).toBe(
    "<meta charset=windows-1251>Да",
  );
  expect(decodeHtml(Buffer.concat([Buffer.from(source), Buffer.from([0xeb])]))).toBe(`${source}ë`);
  expect(() => createTemplate(`${Buffer.from(source, "utf16le")}`)).toThrow("decodeHtml");
});
