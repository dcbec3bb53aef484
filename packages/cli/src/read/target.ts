/** One page to read. */
export interface Target {
  /** A URL or a file's path. */
  source: string;
  /** For a file, the folder that stands for the site's root. */
  root?: string;
  /** The file was named by itself, so the real root may be further up. */
  isLoneFile?: boolean;
  /** The address under which a sitemap lists it. */
  listedAs?: string;
  /** Its site has a sitemap that leaves it out. */
  isUnlisted?: boolean;
  /** Why there is nothing to read. */
  problem?: string;
}
