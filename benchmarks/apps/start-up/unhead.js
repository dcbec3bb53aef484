import { unheadLibrary } from "../unhead.js";
import { hydrate } from "./hydrate.js";

hydrate(unheadLibrary());
