// `masthead check` on a large site, and `masthead snapshot` on an ordinary app. Each is timed as a whole process.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";

const BIN = fileURLToPath(new URL("../packages/cli/bin.js", import.meta.url));
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const scratch = mkdtempSync(join(tmpdir(), "masthead-"));

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function run(...args) {
  const start = performance.now();
  const command = [process.execPath, "--import", REPORT_MEMORY, BIN, ...args];
  const kilobytes = execFileSync("sh", ["-c", '"$@" 2>&1 >/dev/null', "sh", ...command], {
    encoding: "utf8",
  });
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(kilobytes) / 1000 };
}

const ROW =
  '<li class="row"><svg viewBox="0 0 1 1"><title>Icon</title></svg><a href="/a">A link</a> <em>Some text</em></li>\n';

function page(number) {
  const [title, url] = [`Post ${number}`, `https://site.test/post/${number}/`];
  const og = {
    title,
    description: "About it",
    url,
    image: `${url}card.png`,
    type: "article",
    site_name: "Site",
  };
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${title}</title><meta name="description" content="About it"><link rel="canonical" href="${url}">
${Object.entries(og)
  .map(([name, content]) => `<meta property="og:${name}" content="${content}">`)
  .join("\n")}
<meta name="twitter:card" content="summary"><link rel="stylesheet" href="/a.css"></head><body><ul>${ROW.repeat(205)}</ul>
<script type="application/ld+json">{"@context":"https://schema.org","@type":"Article","headline":"${title}"}</script></body></html>`;
}

try {
  console.log(`\nmasthead check, on pages of ${Math.round(page(0).length / 1000)} kB with a sitemap`);
  for (const count of [2000, 20_000]) {
    const site = join(scratch, `${count}`);
    const numbers = Array.from({ length: count }, (_, number) => number);
    for (const number of numbers) write(join(site, `post/${number}/index.html`), page(number));
    write(
      join(site, "sitemap.xml"),
      `<urlset>${numbers.map((number) => `<url><loc>https://site.test/post/${number}/</loc></url>`).join("")}</urlset>`,
    );
    const { seconds, megabytes } = run("check", site, "--json");
    console.log(
      `  ${`${count}`.padStart(6)} pages ${seconds.toFixed(1).padStart(6)} s ${(count / seconds).toFixed(0).padStart(6)} a second ${megabytes.toFixed(0).padStart(5)} MB`,
    );
  }

  const PAGES = 40;
  const root = fileURLToPath(new URL("apps/snapshot", import.meta.url));
  console.log(
    `\nmasthead snapshot, on ${PAGES} pages of a React app that fetches its data, with Chromium's start`,
  );
  for (const concurrency of ["1", "4"]) {
    const outDir = join(scratch, `app-${concurrency}`);
    await build({ root, configFile: false, logLevel: "error", build: { outDir } });
    write(
      join(outDir, "posts.json"),
      JSON.stringify(Array.from({ length: PAGES - 1 }, (_, number) => `Post ${number}`)),
    );
    const { seconds } = run(
      "snapshot",
      outDir,
      "--site-url",
      "https://site.test",
      "--strict",
      "--concurrency",
      concurrency,
    );
    console.log(`  ${concurrency} at once ${(seconds / PAGES).toFixed(2).padStart(6)} s a page`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
