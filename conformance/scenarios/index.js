import accepted from "./accepted.js";
import allowedTags from "./allowed-tags.js";
import asyncWork from "./async-work.js";
import bodyTags from "./body-tags.js";
import competition from "./competition.js";
import helmet from "./helmet.js";
import hooks from "./hooks.js";
import hydration from "./hydration.js";
import identity from "./identity.js";
import onScreen from "./on-screen.js";
import otherInputs from "./other-inputs.js";
import ownFeatures from "./own-features.js";
import pageAround from "./page-around.js";
import precedence from "./precedence.js";
import randomCode from "./random-code.js";
import randomPages from "./random-pages.js";
import randomStrangers from "./random-strangers.js";
import randomTrees from "./random-trees.js";
import reactComponents from "./react-components.js";
import realNeighbours from "./real-neighbours.js";
import runOrder from "./run-order.js";
import scriptStatus from "./script-status.js";
import scripts from "./scripts.js";
import sharedDocument from "./shared-document.js";
import sharing from "./sharing.js";
import staleTags from "./stale-tags.js";
import streaming from "./streaming.js";
import template from "./template.js";
import text from "./text.js";
import withHead from "./with-head.js";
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
  scripts,
  scriptStatus,
  runOrder,
  staleTags,
  realNeighbours,
  bodyTags,
  sharing,
  otherInputs,
  asyncWork,
  streaming,
  withHead,
  pageAround,
  sharedDocument,
  onScreen,
  competition,
  accepted,
  reactComponents,
  ownFeatures,
  helmet,
  randomTrees,
  randomPages,
  randomStrangers,
  randomCode,
].flat();
