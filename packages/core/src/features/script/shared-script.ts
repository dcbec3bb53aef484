import { haveOneSource, requestOf } from "../../tags/code.ts";
import type { TagFields } from "../../tags/tag.ts";
import type { Entry } from "../../write/dom/entry.ts";
import { catchUp, lastEventOf } from "../../write/dom/loading.ts";
import { isOwn, type Note } from "../../write/dom/note.ts";
import { registryOf } from "../../write/dom/registry.ts";
import { noteFromOlderRegistry } from "./older-registry.ts";

export type ScriptStatus = "awaitingLoad" | "loading" | "loaded" | "error";

/** One script of one document, for all the components that ask for it. Copies of Masthead share it. */
export interface SharedScript {
  status: ScriptStatus;
  /** The event that gave it that status, if there was one. */
  event?: Event;
  /** A trigger or `load()` has declared it, so a snapshot must leave it out. */
  isOnDemand?: boolean;
  /** Each is told of a new status, with the element's event if there was one. */
  listeners: Set<(event?: Event) => void>;
  /** Follows the element that a component declares. Call it ahead of that write. */
  follow(tag?: TagFields): void;
  /** Declares it for as long as the document lasts, so that it never runs twice. After a failure it tries again. */
  load(tag: TagFields): void;
}

const SCRIPTS: unique symbol = /* @__PURE__ */ Symbol.for("masthead.scripts");

/** A Head that declares the script too decides its attributes and its turn. */
const LAST_RESORT = { priority: -Number.MAX_VALUE };

export function sharedScriptOf(
  document: Document & { [SCRIPTS]?: Map<string, SharedScript> },
  key: string,
): SharedScript {
  document[SCRIPTS] ??= new Map();
  const script = document[SCRIPTS].get(key) ?? createSharedScript(document, key);
  document[SCRIPTS].set(key, script);
  return script;
}

/** The writer's note has the script's life. This passes it on, and holds the tag that a trigger declares. */
function createSharedScript(document: Document, key: string): SharedScript {
  const registry = registryOf(document);
  const noteFor = registry.noteFor ?? noteFromOlderRegistry(document, key, update);
  const entry: Entry = { tags: [], onStatus: update };
  let followed: Note | undefined;

  function setStatus(status: ScriptStatus, event?: Event): void {
    Object.assign(script, { status, event });
    for (const listener of [...script.listeners]) listener(event);
  }

  function update(): void {
    const note = noteFor(key);
    if (!note) return;
    if (script.listeners.size) catchUp(note, true, onProbed);
    const status = note.status === "loaded" || note.status === "error" ? note.status : "loading";
    if (note === followed && status === script.status) return;
    followed = note;
    setStatus(status, requestOf(note.tag) ? lastEventOf(note) : undefined);
  }

  function onProbed(): void {
    update();
    // The write that follows tells the Heads' listeners.
    declare(entry.tags);
  }

  function declare(tags: TagFields[]): void {
    entry.tags = tags;
    registry.put(entry);
  }

  const script: SharedScript = {
    status: "awaitingLoad",
    listeners: new Set(),
    follow(tag) {
      const note = noteFor(key);
      const isReplaced = note && tag && isOwn(note) && !haveOneSource(note.tag, tag);
      // With no element it has yet to run, also on a return visit.
      if (!note || isReplaced) setStatus("loading");
      declare(entry.tags);
      Promise.resolve().then(() => {
        if (!registry.noteFor) registry.flush();
        update();
      });
    },
    load(tag) {
      if (script.status === "error") {
        declare([]);
        registry.flush();
        // A mounted component keeps the element that failed.
        if (noteFor(key)) return;
      } else if (entry.tags.length || (script.status === "loaded" && !noteFor(key))) return;
      entry.tags = [{ ...tag, listeners: undefined, isOnDemand: true, source: LAST_RESORT }];
      script.isOnDemand = true;
      script.follow();
    },
  };
  declare([]);
  return script;
}
