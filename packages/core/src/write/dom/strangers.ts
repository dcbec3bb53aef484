// The tags in the head that no mounted Head wrote: the template's, a framework's, and those of other scripts.
import { warnOfRival } from "#warnings";
import { addTo, groupBy } from "../../group.ts";
import { detach, isElementNode } from "../../html/nodes.ts";
import { isTitle } from "../../resolve/resolve.ts";
import { isCopy } from "../../tags/fingerprint.ts";
import { shadowKeysOf } from "../../tags/identity.ts";
import { isElement, type Tag } from "../../tags/tag.ts";
import { patchNode } from "./patch-node.ts";
import { type Found, readElement } from "./read-head.ts";

export interface Stranger {
  tag: Tag;
  node: Element;
  isGuest: boolean;
  /** It came with the document, or with a swap of its head. */
  isTemplate: boolean;
  /** Keeps its place while it is shadowed. */
  placeholder?: Comment;
}

export interface Strangers {
  /** Takes in new tags. `isWholeHead` says that they came as a page's head does, not one by one. */
  add(found: Found[], isWholeHead: boolean): void;
  /** Forgets the tags that have left. Returns whether there were any. */
  review(): boolean;
  reread(node: Node): void;
  has(node: Node): boolean;
  /** Whether the framework or a script has given the page a title of its own. */
  hasPageTitle(): boolean;
  /** Hides the tags that give way to `tags`, and brings back the others. Returns those that show. */
  shadow(tags: Tag[], hasOwnNode: (tag: Tag) => boolean, keepsPageTitle: boolean): Stranger[];
  forget(node: Node): void;
}

/** A framework keeps its bookkeeping in properties of the nodes that it renders. */
export const isRendered = (node: Element): boolean => Object.keys(node).length > 0;

export function createStrangers(document: Document): Strangers {
  const all = new Map<Node, Stranger>();
  const isPageTitle = ({ tag, isTemplate }: Stranger): boolean => isTitle(tag) && !isTemplate;

  function hide(stranger: Stranger): void {
    if (stranger.placeholder) return;
    if (!stranger.isTemplate) warnOfRival(stranger.tag);
    stranger.placeholder = document.createComment("masthead-shadowed");
    stranger.node.replaceWith(stranger.placeholder);
    detach(stranger.node);
  }

  function show(stranger: Stranger): void {
    stranger.placeholder?.replaceWith(stranger.node);
    stranger.placeholder = undefined;
  }

  function drop(stranger: Stranger): void {
    stranger.placeholder?.remove();
    all.delete(stranger.node);
  }

  function fromRecord({ tag, node: placeholder }: Found): Stranger {
    const node = document.createElement(tag.tag);
    patchNode(node, tag);
    detach(node);
    return { tag, node, isGuest: false, isTemplate: true, placeholder: placeholder as Comment };
  }

  return {
    add(found, isWholeHead) {
      const earlier = [...all.values()].filter(({ placeholder }) => placeholder);
      for (const one of found) {
        const { tag, node } = one;
        if (!isElement(tag)) continue;
        const stranger = isElementNode(node)
          ? {
              tag,
              node,
              // Svelte sets its title through `document.title`, and never comes back for the node.
              isGuest: one.isGuest && !isTitle(tag),
              isTemplate: isWholeHead && !tag.owner && !isRendered(node),
            }
          : fromRecord(one);
        // A new page's defaults take the place of the old page's.
        if (stranger.isTemplate) earlier.filter((old) => old.tag.key === tag.key).forEach(drop);
        all.set(stranger.node, stranger);
      }
    },
    review() {
      let hasLost = false;
      for (const stranger of all.values()) {
        if ((stranger.placeholder ?? stranger.node).parentNode === document.head) continue;
        drop(stranger);
        hasLost = true;
      }
      return hasLost;
    },
    reread(node) {
      const stranger = all.get(node);
      if (!stranger) return;
      stranger.tag = readElement(stranger.node);
      // A title that was set through `document.title` is the page's only for as long as `titles.ts` says.
      stranger.isTemplate ||= isTitle(stranger.tag) && !isRendered(stranger.node);
    },
    has: (node) => all.has(node),
    hasPageTitle: () => [...all.values()].some((one) => isPageTitle(one) && !!one.node.parentNode),
    shadow(tags, hasOwnNode, keepsPageTitle) {
      const declared = new Map<string, Tag[]>();
      for (const tag of tags) for (const key of shadowKeysOf(tag)) addTo(declared, key, tag);
      // Its owner may remove a tag while it is shadowed.
      for (const stranger of all.values()) if (!stranger.node.parentNode) drop(stranger);
      const strangers = [...all.values()];
      // The tags that a swap brought for the new page's Heads shadow the template too.
      const served = new Set(strangers.flatMap(({ tag }) => (tag.owner ? shadowKeysOf(tag) : [])));

      const shadowable = strangers.filter((one) => givesWay(one) && !(keepsPageTitle && isPageTitle(one)));
      for (const group of groupBy(shadowable, ({ tag }) => `${shadowKeysOf(tag)}`).values()) {
        const keys = shadowKeysOf((group[0] as Stranger).tag);
        const rivals = [...new Set(keys.flatMap((key) => declared.get(key) ?? []))];
        const isClaimed = keys.some((key) => served.has(key));
        const standsIn = saysTheSame(group, rivals) && !rivals.some(hasOwnNode);
        if (isClaimed || (rivals.length && !standsIn)) group.forEach(hide);
        else group.forEach(show);
      }
      if (keepsPageTitle) strangers.filter(isPageTitle).forEach(show);
      return strangers.filter(({ placeholder }) => !placeholder);
    },
    forget: (node) => void all.delete(node),
  };
}

function givesWay({ tag, isGuest, isTemplate }: Stranger): boolean {
  const { shadows } = tag.identity;
  return !isGuest && !tag.owner && (shadows === "anyone" || (shadows === "template" && isTemplate));
}

const saysTheSame = (group: Stranger[], tags: Tag[]): boolean =>
  group.length === tags.length &&
  group.every(({ tag, placeholder }, index) => !placeholder && isCopy(tag, tags[index] as Tag));
