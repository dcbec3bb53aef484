import type { ReactNode } from "react";
import type { AppProps } from "../blog/pages.ts";
import { PostLayout, RootLayout } from "./layouts.tsx";
import { About, ForecastPage, Missing, PostList, PostPage } from "./pages.tsx";

export function App({ page, loadForecast }: AppProps): ReactNode {
  return (
    <RootLayout page={page}>
      {page.kind === "list" && <PostList page={page} posts={page.posts} />}
      {page.kind === "post" && (
        <PostLayout page={page}>
          <PostPage post={page.post} />
        </PostLayout>
      )}
      {page.kind === "about" && <About />}
      {page.kind === "forecast" && <ForecastPage loadForecast={loadForecast} />}
      {page.kind === "missing" && <Missing />}
    </RootLayout>
  );
}
