import { Head } from "@masthead/react";
import { hydrate } from "./hydrate.js";

hydrate({ Head });
