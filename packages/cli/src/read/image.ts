import { imageMeta } from "image-meta";
import { messageOf } from "../terminal.ts";
import { download } from "./download.ts";

export type Image = { bytes: Uint8Array; type: string; width: number; height: number } | { problem: string };

const MAX_IMAGE_BYTES = 10 * 2 ** 20;

export async function readImage(url: string, seconds: number): Promise<Image> {
  try {
    const { bytes } = await download(url, {
      seconds,
      limit: MAX_IMAGE_BYTES,
      expect: { type: /^(?!text\/)/i, name: "an image" },
    });
    const { type = "", width = 0, height = 0 } = imageMeta(bytes);
    return { bytes, type, width, height };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
