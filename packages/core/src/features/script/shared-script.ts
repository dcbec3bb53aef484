import { ID_ATTRIBUTE } from "../../handover/owner.ts";
import { isExecutable } from "../../tags/code.ts";
import type { TagFields } from "../../tags/tag.ts";
import type { Entry } from "../../write/dom/entry.ts";
import { outcomeOf } from "../../write/dom/loading.ts";
import { readElement } from "../../write/dom/read-head.ts";
import { registryOf } from "../../write/dom/registry.ts";

export type ScriptStatus = "awaitingLoad" | "loading" | "loaded" | "error";

/** One script of one document, for all the components that ask for it. Copies of Masthead share it. */
export interface SharedScript {
  status: ScriptStatus;
  /** A trigger or `load()` has declared it, so a snapshot must leave it out. */
  isOnDemand?: boolean;
  /** Each is told of a new status, with the element's event if there was one. */
  listeners: Set<(event?: Event) => void>;
  /** Follows the element that a component declares. Call it ahead of that write. */
  follow(): void;
  /** Declares it for as long as the document lasts, so that it never runs twice. After a failure it tries again. */
  load(tag: TagFields): void;
}

const SCRIPTS: unique symbol = /* @__PURE__ */ Symbol.for("masthead.scripts");

export function sharedScriptOf(
  document: Document & { [SCRIPTS]?: Map<string, SharedScript> },
  key: string,
): SharedScript {
  document[SCRIPTS] ??= new Map();
  const script = document[SCRIPTS].get(key) ?? createSharedScript(document, key);
  document[SCRIPTS].set(key, script);
  return script;
}

function createSharedScript(document: Document, key: string): SharedScript {
  const registry = registryOf(document);
  const isIt = (node: Element): boolean => node.localName === "script" && readElement(node).key === key;
  const find = (): HTMLScriptElement | undefined => [...document.scripts].find(isIt);
  let entry: Entry | undefined;
  /** The element that was there before anyone listened. A new one says itself when it has run. */
  let earlier: Element | undefined;

  function setStatus(status: ScriptStatus, event?: Event): void {
    script.status = status;
    for (const listener of [...script.listeners]) listener(event);
  }

  /** An element may have finished before anyone listened, and an inline one never says. */
  function catchUp(): void {
    const isWritten = registry.flush().some((tag) => tag.key === key);
    const node = find();
    if (script.status !== "loading") return;
    if (node?.src && isExecutable(readElement(node))) {
      if (node !== earlier) return;
      if (document.readyState === "complete") readOutcome(node);
      else document.defaultView?.addEventListener("load", () => readOutcome(node));
    } else if (node) setStatus("loaded");
    else if (isWritten && document.readyState !== "loading") setStatus("error");
    // A tag for the body waits for the parser.
    else document.addEventListener("DOMContentLoaded", catchUp);
  }

  function readOutcome(node: Element): void {
    const outcome = outcomeOf(node, node.hasAttribute(ID_ATTRIBUTE));
    if (script.status === "loading" && outcome) setStatus(outcome === "load" ? "loaded" : "error");
  }

  // These events do not bubble, but they are captured, whichever Head's element it is.
  for (const type of ["load", "error"]) {
    const onEvent = (event: Event): void => {
      if (isIt(event.target as Element)) setStatus(type === "load" ? "loaded" : "error", event);
    };
    document.addEventListener(type, onEvent, true);
  }

  const script: SharedScript = {
    status: "awaitingLoad",
    listeners: new Set(),
    follow() {
      if (script.status !== "awaitingLoad") return;
      earlier = find();
      setStatus("loading");
      Promise.resolve().then(catchUp);
    },
    load(tag) {
      if (script.status === "error") {
        if (entry) registry.remove(entry);
        registry.flush();
        // A mounted component or the template keeps the element that failed.
        if (find()) return;
        script.status = "awaitingLoad";
      } else if (entry || (script.status === "loaded" && !find())) return;
      entry = { tags: [{ ...tag, listeners: undefined }] };
      script.isOnDemand = true;
      registry.put(entry);
      script.follow();
    },
  };
  return script;
}
