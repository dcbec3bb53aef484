import { ERRORS } from "./errors.ts";
import { IMAGE_RULES } from "./images.ts";
import { RENDERED_RULES } from "./rendered.ts";
import type { Rule } from "./rule.ts";
import { SITE_RULES } from "./site.ts";
import { WARNINGS } from "./warnings.ts";

export const PAGE_RULES: Record<string, Rule> = { ...ERRORS, ...WARNINGS };

export const RULE_NAMES: string[] = Object.keys({
  ...PAGE_RULES,
  ...SITE_RULES,
  ...IMAGE_RULES,
  ...RENDERED_RULES,
});
