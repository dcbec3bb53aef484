import type { Page, Position } from "../../read/page.ts";

export type Severity = "error" | "warning";

/** What is wrong, and the tag that it is about. */
export type Problem = [message: string, at?: Position];

export interface Rule<Subject = Page> {
  severity: Severity;
  fix: string;
  find(subject: Subject): Problem[];
}

export interface Finding extends Position {
  rule: string;
  severity: Severity;
  message: string;
  fix: string;
}

export const applyRules = <Subject>(rules: Record<string, Rule<Subject>>, subject: Subject): Finding[] =>
  Object.entries(rules).flatMap(([rule, { severity, fix, find }]) =>
    find(subject).map(([message, at]) => ({
      rule,
      severity,
      message,
      fix,
      line: at?.line ?? 1,
      column: at?.column ?? 1,
    })),
  );

/** The problems of those tags for which `describe` has something to say. */
export const problemsOf = <Tag extends Position>(
  tags: Tag[],
  describe: (tag: Tag) => string | false | undefined,
): Problem[] =>
  tags.flatMap((tag): Problem[] => {
    const message = describe(tag);
    return message ? [[message, tag]] : [];
  });

export const quote = (text = ""): string => `"${text.length > 80 ? `${text.slice(0, 79)}…` : text}"`;
