import { flushSync } from "react-dom";
import { hydrateRoot } from "react-dom/client";
import type { Mount } from "../browser/mount.ts";
import { App } from "./App.tsx";

export const mount: Mount = (target, props) => {
  const root = hydrateRoot(target, <App {...props} />);
  return (page) => flushSync(() => root.render(<App {...props} page={page} />));
};
