import type { ReactNode } from "react";
import { SiteHead } from "../parts.tsx";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <>
      <SiteHead>
        <a href="/">Home</a> <a href="/post/1">Post</a> <a href="/own">Own</a>
      </SiteHead>
      {children}
    </>
  );
}
