// The sections of the head, in order. Crawlers may read as little as the first 32 KB.
export const CHARSET = 0;
export const POLICY = 1;
export const BASE = 2;
export const VIEWPORT = 3;
export const TITLE = 4;
export const SHARING = 5;
/** What has to be known before anything loads: preconnects and import maps. */
export const SETUP = 6;
export const OTHER = 7;
export const CODE = 8;
