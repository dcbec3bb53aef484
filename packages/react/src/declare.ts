// Outside a browser bundle the side is chosen when the module loads, so that tests in jsdom get the DOM.
import { is } from "@masthead/core";
import * as browser from "./browser/declare.ts";
import * as server from "./server/declare.ts";

export const { Marker, useCached, useHeadTags, useHookTags, toNoscriptMarkup }: typeof server = is.server
  ? server
  : browser;
