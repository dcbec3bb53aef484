import type { StreamProtocol } from "@masthead/core/adapter/server";

/** React's stream format is private, but the same in 18 and 19. The conformance suite fails if it changes. */
export const protocol: StreamProtocol = {
  pattern:
    /<!--\$\?--><template id="([^"]+)"|(<!--\$!?-->)|(<!--\/\$-->)|<template id="(P:\w+)"|<\w+ [^<>]*?id="(S:\w+)"|\$R[CR]\("([^"]+)","([^"]+)"|\$RS\("([^"]+)","([^"]+)"/g,
  read([, pending, complete, close, gap, segment, boundary, content, part, partGap]) {
    if (pending || complete) return [{ open: pending }];
    if (close) return [{ close: true }];
    if (gap) return [{ open: gap }, { close: true }];
    if (segment) return [{ segment }];
    return [{ reveal: `${boundary ?? partGap}`, segment: `${content ?? part}` }];
  },
};

/**
 * React 19 closes the body only at the very end. Since 19.2 it notes the time behind a shell that is not all; before
 * that, the first sign is the first late segment.
 */
export const SHELL_END =
  /requestAnimationFrame\(function\(\)\{\$RT=performance\.now\(\)\}\);?<\/script>|<div hidden id="[^"]*S:/;
