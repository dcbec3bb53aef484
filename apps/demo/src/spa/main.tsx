import { createRouter } from "@masthead/inject/routes";
import { type HeadInput, useHead } from "@masthead/react";
import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { findPage, type Page } from "../blog/pages.ts";
import { POSTS } from "../blog/posts.ts";
import { showHeadPanel } from "../browser/head-panel.ts";
import { startLiveview } from "../browser/liveview.ts";
import { routes } from "./routes.ts";

interface View {
  page: Page;
  head: HeadInput | null | undefined;
}

function App({ page, head }: View): ReactNode {
  useHead(head);
  const post = page.kind === "post" ? page.post : undefined;
  const paragraphs = post?.paragraphs ?? [
    page.kind === "about"
      ? "No route matches this page, so the tags of index.html are back."
      : "This app is rendered only in the browser. The server injects each URL's tags for crawlers.",
  ];
  return (
    <div className="site">
      <header>
        <a className="brand" href="/spa/">
          The Lookout
        </a>
        <nav>
          <a href="/spa/about">About</a>
        </nav>
        <nav className="apps">
          <a href="/react/">Server-rendered</a>
        </nav>
      </header>
      <main tabIndex={-1}>
        <article>
          <h1>{post?.title ?? "Client-only"}</h1>
          {paragraphs.map((text) => (
            <p key={text}>{text}</p>
          ))}
        </article>
        {POSTS.map(({ slug, title }) => (
          <a key={slug} className="back" href={`/spa/posts/${slug}`}>
            {title}
          </a>
        ))}
      </main>
    </div>
  );
}

const findRoute = createRouter(routes);
const root = createRoot(document.getElementById("app") as HTMLElement);
const load = async (url: URL, signal?: AbortSignal): Promise<View> => ({
  page: findPage(url),
  head: await findRoute(url)?.load(signal),
});
const show = (view: View): void => flushSync(() => root.render(<App {...view} />));

show(await load(new URL(location.href)));
startLiveview({ base: "/spa", load, show });
showHeadPanel();
