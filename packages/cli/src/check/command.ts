import pLimit from "p-limit";
import { launchChromium } from "../browser.ts";
import { readImage } from "../read/image.ts";
import { readPage, titleOf } from "../read/page.ts";
import { readSitemap } from "../read/sitemap.ts";
import { expandTarget, type Target } from "../read/targets.ts";
import { messageOf, showProgress } from "../terminal.ts";
import { arrange, inspectImages, inspectRendered, unreadable } from "./inspect.ts";
import { formatJson, formatText, type PageReport, toReport } from "./report.ts";
import { type ImageFacts, toFacts } from "./rules/images.ts";
import { PAGE_RULES } from "./rules/index.ts";
import { applyRules } from "./rules/rule.ts";
import { claimOf, SITE_RULES, type TitleClaim } from "./rules/site.ts";

interface CheckOptions {
  sitemap?: boolean;
  images?: boolean;
  rendered?: boolean;
  json?: boolean;
  off?: string[];
  concurrency: number;
  timeout: number;
}

type Checked = PageReport & { claim?: TitleClaim };

export async function check(given: string[], options: CheckOptions): Promise<void> {
  const { timeout } = options;
  const listed = await Promise.all(
    given.map((source) => (options.sitemap ? readSitemap(source, timeout) : expandTarget(source))),
  );
  const targets = [
    ...new Map(listed.flat().map((target) => [target.source + target.problem, target])).values(),
  ];
  const browser = options.rendered ? await launchChromium() : undefined;

  // Many pages share one image.
  const images = new Map<string, Promise<ImageFacts>>();
  const factsOf = (url: string): Promise<ImageFacts> => {
    const facts = images.get(url) ?? readImage(url, timeout).then(toFacts);
    images.set(url, facts);
    return facts;
  };

  async function checkOne(target: Target): Promise<Checked> {
    const { source, problem } = target;
    try {
      if (problem) throw new Error(problem);
      const page = await readPage(source, timeout);
      const findings = applyRules(PAGE_RULES, page);
      if (options.images) findings.push(...(await inspectImages(page, factsOf)));
      if (browser) findings.push(...(await inspectRendered(page, target, browser, timeout)));
      const tags = page.tags.map(({ end: _end, ...tag }) => tag);
      return { source, url: page.url, title: titleOf(page), tags, findings, claim: claimOf(page, source) };
    } catch (error) {
      return { source, tags: [], findings: [unreadable(messageOf(error))] };
    }
  }

  let done = 0;
  const checked = await pLimit(options.concurrency).map(targets, (target) =>
    checkOne(target).finally(() => showProgress(++done, targets.length)),
  );
  await browser?.close();

  const report = toReport(
    compareTitles(checked).map((page) => ({ ...page, findings: arrange(page.findings, options.off) })),
  );
  console.log(options.json ? formatJson(report) : formatText(report));
  process.exitCode = report.errors ? 1 : 0;
}

function compareTitles(checked: Checked[]): PageReport[] {
  const pagesByTitle = new Map<string, Set<string>>();
  for (const { claim } of checked)
    if (claim)
      pagesByTitle.set(claim.title, (pagesByTitle.get(claim.title) ?? new Set<string>()).add(claim.page));
  return checked.map(({ claim, ...page }) => {
    const more = claim
      ? applyRules(SITE_RULES, { claim, pages: pagesByTitle.get(claim.title)?.size ?? 0 })
      : [];
    return { ...page, findings: [...page.findings, ...more] };
  });
}
