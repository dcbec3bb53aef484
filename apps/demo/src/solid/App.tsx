/** @jsxImportSource solid-js */
import { type JSX, Match, Switch } from "solid-js";
import type { AppProps } from "../blog/pages.ts";
import { PostLayout, RootLayout } from "./layouts.tsx";
import { About, ForecastPage, Missing, PostList, PostPage } from "./pages.tsx";

export function App(props: AppProps): JSX.Element {
  return (
    <RootLayout page={props.page}>
      <Switch fallback={<Missing />}>
        <Match when={props.page.kind === "list" && props.page.posts}>
          {(posts) => <PostList page={props.page} posts={posts()} />}
        </Match>
        <Match when={props.page.kind === "post" && props.page.post}>
          {(post) => (
            <PostLayout page={props.page}>
              <PostPage post={post()} />
            </PostLayout>
          )}
        </Match>
        <Match when={props.page.kind === "about"}>
          <About />
        </Match>
        <Match when={props.page.kind === "forecast"}>
          <ForecastPage loadForecast={props.loadForecast} />
        </Match>
      </Switch>
    </RootLayout>
  );
}
