// A built site, and a team's CI.
import { expect, test } from "vitest";
import { checkJson, cleanPage, folderWith, masthead, png, rulesOf, siteWith } from "./cli.js";

const sitemapOf = (...paths) =>
  `<urlset>${paths.map((path) => `<url><loc>https://site.test${path}</loc></url>`).join("")}</urlset>`;
const pageAt = (path, more) =>
  cleanPage({
    title: path,
    url: `https://site.test${path}`,
    image: "https://site.test/app/card.png",
    ...more,
  });
const NOINDEX = { head: '<meta name="robots" content="noindex">' };

const BUILT = {
  "index.html": pageAt("/app/"),
  "post/index.html": pageAt("/app/post"),
  "about.html": pageAt("/app/about", NOINDEX),
  "admin.html": pageAt("/app/admin", NOINDEX),
  "google1234567890abcdef.html": "google-site-verification: google1234567890abcdef.html",
  "card.png": png(1200, 630),
  "sitemap.xml": sitemapOf("/app/", "/app/post", "/app/about", "/app/gone"),
};
const summary = ({ pages }) =>
  Object.fromEntries(pages.map((page) => [page.title ?? page.source, rulesOf(page)]));

test("a folder's images are read from it, its verification file is skipped, and only a listed page may not be hidden", async () => {
  const report = await checkJson(folderWith(BUILT), "--images");
  expect([report.code, summary(report)]).toEqual([
    0,
    { "/app/": [], "/app/post": [], "/app/about": ["noindex"], "/app/admin": [] },
  ]);
});

test("--sitemap finds the sitemap of a folder, and of a site under a path", async () => {
  const listed = { "/app/": [], "/app/post": [], "/app/about": ["noindex"] };
  expect(summary(await checkJson("--sitemap", folderWith(BUILT)))).toEqual({
    ...listed,
    "https://site.test/app/gone": ["unreadable"],
  });

  const url = await siteWith({
    "/app/sitemap.xml": sitemapOf("/app/", "/app/post"),
    "/app/": BUILT["index.html"],
    "/app/post": BUILT["post/index.html"],
  });
  expect(summary(await checkJson("--sitemap", `${url}/app`))).toEqual({ "/app/": [], "/app/post": [] });
});

test("a folder's robots.txt counts", async () => {
  const report = await checkJson(
    folderWith({ "index.html": cleanPage(), "robots.txt": "\ufeffUSER-AGENT: *\r\nDISALLOW: /\r\n" }),
  );
  expect(report.pages[0].findings.map(({ message }) => message)).toEqual([
    "The page is hidden: line 2 of robots.txt disallows it",
  ]);
});

test("--rendered runs an app that was built for a base path", async () => {
  const files = {
    "index.html": cleanPage({ body: '<script src="/app/assets/a.js"></script>' }),
    "assets/a.js": 'document.title = "Ran"',
  };
  expect((await checkJson(folderWith(files), "--rendered")).pages.map(rulesOf)).toEqual([["rendered-only"]]);
});

test("--rendered takes no page for broken because another site's script is", async () => {
  const page = cleanPage({ body: `<p>Text</p><script src="${await siteWith({})}/stats.js"></script>` });
  expect((await checkJson(folderWith({ "index.html": page }), "--rendered")).pages.map(rulesOf)).toEqual([
    [],
  ]);
});

test("a charset past the first 4 KB is read, as Chromium reads it", async () => {
  const page = Buffer.from(
    `<head><style>${"x".repeat(5000)}</style><meta charset="windows-1251"><title>\xcf\xf0\xe8\xe2\xe5\xf2</title>`,
    "latin1",
  );
  expect((await checkJson(folderWith({ "a.html": page }))).pages[0].title).toBe("Привет");
});

const MIXED = {
  "dist/index.html": cleanPage(),
  "dist/a,b.html": cleanPage({
    title: `100%\n::error::${"x".repeat(60)}`,
    head: "<title>Two\n::stop</title>",
  }),
  "dist/drafts/2026/one.html": "<p>",
};

test("--exclude, --quiet, --max-warnings and the totals", async () => {
  const run = (...args) =>
    masthead(["check", "dist", "--off", "multiple-titles", ...args], { cwd: folderWith(MIXED) });
  for (const pattern of ["/drafts", "drafts/**", "**/one.html", "dist/drafts/"]) {
    const { code, stdout } = await run("--exclude", pattern, "--quiet", "--max-warnings", "1");
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(
        /^dist\/a,b.html\n.*\[long-title\]\n.*\n\n +1 warning long-title\n2 pages, 0 errors, 1 warning\n$/,
      ),
    ]);
  }
  expect(await run("--exclude", "drafts", "--max-warnings", "0")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("limit of 0"),
  });
  expect(await run("--exclude", "**", "--exclude", "/")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Every page is excluded"),
  });
});

test("the same settings are read from the config, where a flag beats them", async () => {
  const check = { exclude: ["drafts"], off: ["multiple-titles"], maxWarnings: 0, format: "json" };
  const cwd = folderWith({ ...MIXED, "masthead.config.json": JSON.stringify({ routes: {}, check }) });
  const { code, stdout } = await masthead(["check", "dist"], { cwd });
  expect([code, JSON.parse(stdout)]).toEqual([
    1,
    expect.objectContaining({ errors: 0, warnings: 1, rules: { "long-title": 1 } }),
  ]);
  expect((await masthead(["check", "dist", "--max-warnings", "1"], { cwd })).code).toBe(0);
});

test.each([
  [{ maxWarning: 1 }, 'Unknown key "maxWarning" in check'],
  [{ off: ["nothing"] }, 'check.off: There is no rule "nothing"'],
  [{ quiet: "yes" }, "check.quiet must be true or false"],
])("the setting %j is refused by name", async (check, message) => {
  const { code, stderr } = await masthead(["check", "dist"], {
    cwd: folderWith({ ...MIXED, "masthead.config.json": JSON.stringify({ check }) }),
  });
  expect([code, stderr]).toEqual([2, expect.stringContaining(`masthead.config.json: ${message}`)]);
});

test("--format github gives annotations, which a page's text cannot break", async () => {
  const { stdout } = await masthead(
    ["check", "dist", "--exclude", "drafts", "--off", "long-title", "--format", "github"],
    { cwd: folderWith(MIXED) },
  );
  expect(stdout.split("\n").filter((line) => line.startsWith("::"))).toEqual([
    '::error file=dist/a%2Cb.html,line=11,col=1,title=multiple-titles::dist/a,b.html: Another title: "Two\\u000a::stop". Keep one <title>. Browsers read the first.',
  ]);
});
