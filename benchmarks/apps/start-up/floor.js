import { hydrate } from "./hydrate.js";

hydrate({ Head: () => null });
