import { LATE_SCRIPT } from "#late-script";
import { fingerprint } from "../../fingerprint.ts";
import { guard } from "../../guard.ts";
import { toAsciiJson, toRecord } from "../../record.ts";
import { ownerOf, serializeAttrs } from "../../serialize.ts";
import type { Tag } from "../../tag.ts";

const RECEIVE = 'document[Symbol.for("masthead.receive")]';

/** Returns a function that gives the script to bring the browser's head up to date, or "" when it is. */
export function createPatcher(shell: Tag[], nonce: string | undefined): (tags: Tag[]) => string {
  const summarize = (tags: Tag[]): string => tags.map((tag) => ownerOf(tag) + fingerprint(tag)).join();
  let sent = summarize(shell);
  let isSetUp = false;

  return (tags) => {
    const summary = summarize(tags);
    if (summary === sent) return "";
    const setup = isSetUp
      ? ""
      : `${RECEIVE}=(()=>{${guard("script", LATE_SCRIPT)};return masthead.receive})();`;
    const records = toAsciiJson(tags.map((tag) => toRecord(tag, ownerOf(tag))));
    const script = `<script${serializeAttrs(nonce ? { nonce } : {})}>${setup}${RECEIVE}(${records})</script>`;
    sent = summary;
    isSetUp = true;
    return script;
  };
}
