import { isOutlet, type Span } from "./outline-document.ts";
import { scan } from "./scan.ts";

const BODY_MARKER = "%body%";

/** Finds the body's marker, but not one inside a script, an attribute or another comment. */
export function findOutlet(source: string, from: number): Span {
  let foreignDepth = 0;
  for (let at = from; at < source.length; ) {
    const token = scan(source, at);
    if (isOutlet(token)) return token;

    const offset = token.kind === "text" ? token.text.indexOf(BODY_MARKER) : -1;
    if (offset >= 0) return { start: at + offset, end: at + offset + BODY_MARKER.length };

    if ((token.name === "svg" || token.name === "math") && !token.selfClosing) {
      foreignDepth = Math.max(0, foreignDepth + (token.kind === "start" ? 1 : -1));
    }
    // In SVG and MathML, `<title/>` and `<style/>` are complete.
    at = foreignDepth && token.selfClosing ? token.tagEnd : token.end;
  }
  throw new Error(
    "The template has no place for the body. Add <!--app-html-->, <!--ssr-outlet--> or %body% to it",
  );
}
