import { decodeText } from "@masthead/core/adapter/server";

/** Reads JSON in any common encoding. An error names the file, the line and the column. */
export async function parseJson(bytes: Uint8Array, name: string): Promise<unknown> {
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (cause) {
    // The engine's own message does not always hold a position.
    const { visit, printParseErrorCode } = await import("jsonc-parser");
    let problem: string | undefined;
    visit(
      text,
      {
        onError(code, _offset, _length, line, column) {
          const words = printParseErrorCode(code)
            .replace(/\B[A-Z]/g, " $&")
            .toLowerCase();
          problem ??= `${name}:${line + 1}:${column + 1}: invalid JSON (${words})`;
        },
      },
      { disallowComments: true },
    );
    throw new SyntaxError(problem ?? `${name}: invalid JSON`, { cause });
  }
}
