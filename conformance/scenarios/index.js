import allowedTags from "./allowed-tags.js";
import asyncWork from "./async-work.js";
import helmet from "./helmet.js";
import hooks from "./hooks.js";
import hydration from "./hydration.js";
import identity from "./identity.js";
import ownFeatures from "./own-features.js";
import pageAround from "./page-around.js";
import precedence from "./precedence.js";
import randomTrees from "./random-trees.js";
import streaming from "./streaming.js";
import template from "./template.js";
import text from "./text.js";
import writing from "./writing.js";

export const SCENARIOS = [
  allowedTags,
  precedence,
  identity,
  text,
  hydration,
  template,
  writing,
  hooks,
  asyncWork,
  streaming,
  pageAround,
  ownFeatures,
  helmet,
  randomTrees,
].flat();
