import { type FoundTag, nameOf } from "../read/page.ts";
import { paint, plural, printable } from "../terminal.ts";
import type { Finding } from "./rules/rule.ts";

export interface PageReport {
  source: string;
  /** After redirects. */
  url?: string;
  title?: string;
  tags: Omit<FoundTag, "end">[];
  findings: Finding[];
}

export interface Report {
  pages: PageReport[];
  errors: number;
  warnings: number;
}

export function toReport(pages: PageReport[]): Report {
  const count = (wanted: string): number =>
    pages.flatMap(({ findings }) => findings).filter(({ severity }) => severity === wanted).length;
  return { pages, errors: count("error"), warnings: count("warning") };
}

export const formatJson = (report: Report): string =>
  JSON.stringify(report, null, 2).split("\n").map(printable).join("\n");

export function formatText({ pages, errors, warnings }: Report): string {
  const summary = `${plural(pages.length, "page")}, ${plural(errors, "error")}, ${plural(warnings, "warning")}`;
  return [...pages.map((page) => formatPage(page, pages.length === 1)), summary].join("\n\n");
}

function formatPage({ source, title, tags, findings }: PageReport, inFull: boolean): string {
  const found = tags.flatMap((tag) => {
    const name = tag.attrs.rel?.toLowerCase() === "canonical" ? "canonical" : nameOf(tag);
    const isShown =
      /^(description|canonical|og:image)$/.test(name) || (inFull && /^(og:|twitter:|robots$)/.test(name));
    return isShown ? [[name, tag.attrs.content ?? tag.attrs.href ?? ""]] : [];
  });
  const rows = [...(title ? [["title", title]] : []), ...found].map(
    ([name = "", value = ""]) =>
      `  ${paint("dim", printable(name).padEnd(20))} ${printable(value.replace(/\s+/g, " ").slice(0, 200))}`,
  );
  const problems = findings.map(({ severity, line, column, message, rule, fix }) => {
    const mark = paint(severity === "error" ? "red" : "yellow", severity.padEnd(7));
    return `  ${mark} ${`${line}:${column}`.padEnd(7)} ${printable(message)} ${paint("dim", `[${rule}]`)}\n${" ".repeat(18)}${fix}`;
  });
  return [paint("bold", printable(source)), ...rows, ...problems].join("\n");
}
