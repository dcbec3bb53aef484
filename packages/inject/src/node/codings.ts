import type { Transform } from "node:stream";
import * as zlib from "node:zlib";

const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH, BROTLI_PARAM_QUALITY } = zlib.constants;

interface Coding {
  decoder(): Transform;
  /** It flushes each chunk, so a page that streams still does. */
  encoder(): Transform;
}

// An answer to HEAD has a coding and no bytes, which is no fault.
export const CODINGS: ReadonlyMap<string, Coding> = new Map<string, Coding>([
  [
    "gzip",
    {
      decoder: () => zlib.createGunzip({ finishFlush: Z_SYNC_FLUSH }),
      encoder: () => zlib.createGzip({ flush: Z_SYNC_FLUSH }),
    },
  ],
  [
    "deflate",
    {
      decoder: () => zlib.createInflate({ finishFlush: Z_SYNC_FLUSH }),
      encoder: () => zlib.createDeflate({ flush: Z_SYNC_FLUSH }),
    },
  ],
  [
    "br",
    {
      decoder: () => zlib.createBrotliDecompress({ finishFlush: BROTLI_OPERATION_FLUSH }),
      // The default quality is for files that are compressed once.
      encoder: () =>
        zlib.createBrotliCompress({ flush: BROTLI_OPERATION_FLUSH, params: { [BROTLI_PARAM_QUALITY]: 4 } }),
    },
  ],
]);
