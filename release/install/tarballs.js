import { join } from "node:path";
import { PACKAGES, PNPM, ROOT, shell } from "../test/repository.js";

/** The packages' tarballs in `folder`. `toTarballs` puts them into a command, in place of their names. */
export function tarballsIn(folder) {
  const tarball = (name) => join(folder, `masthead-${name}-${PACKAGES[name].version}.tgz`);
  return {
    tarball,
    pack: () => shell(`${PNPM} --filter "@masthead/*" pack --pack-destination "${folder}"`, ROOT),
    toTarballs: (command) => command.replace(/@masthead\/(\w+)/g, (_, name) => tarball(name)),
  };
}
