import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { GENERATED } from "../test/repository.js";

/** Every release so far, by its commit. */
export const RELEASES = ["e01880b"];

/** The conformance target that stands for each adapter. */
export const TARGET_OF = { react: "react19", solid: "solid1", svelte: "svelte" };

/** A path in the tree that `build-releases.js` made of a release. */
export const inRelease = (commit, ...path) => join(GENERATED, commit, ...path);

export const importFrom = (commit, path) => import(pathToFileURL(inRelease(commit, path)).href);
