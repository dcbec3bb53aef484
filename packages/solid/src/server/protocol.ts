import type { StreamProtocol } from "@masthead/core/adapter/server";

/** Solid's stream format is private, but alike in 1 and 2. The conformance suite fails if it changes. */
export const protocol: StreamProtocol = {
  pattern:
    /<template id="pl-([^"]+)"|(<!--pl-[^>]+-->)|<template id="([^"]+)"|\$df[sj]?\((\[[^\]]*\]|"[^"]+")/g,
  read([, pending, close, segment, revealed = ""]) {
    if (pending) return [{ open: pending }];
    if (close) return [{ close: true }];
    if (segment) return [{ segment }];
    return (revealed.match(/[^[\]",]+/g) ?? []).map((id) => ({ reveal: id, segment: id }));
  },
};
