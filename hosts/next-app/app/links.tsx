import Link from "next/link";
import { SiteHead } from "../parts";

export const Links = () => (
  <SiteHead>
    <Link href="/">Home</Link> <Link href="/post/1">Post</Link> <Link href="/own">Own</Link>
  </SiteHead>
);
