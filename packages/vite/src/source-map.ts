import type MagicString from "magic-string";

/** What a transform returns for edited code. */
export const withSourceMap = (output: MagicString, id: string): { code: string; map: string } => ({
  code: output.toString(),
  map: output.generateMap({ hires: true, source: id, includeContent: true }).toString(),
});
