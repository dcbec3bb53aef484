import { runSuite } from "./harness/suite.js";

runSuite("svelte", "svelte-async");
