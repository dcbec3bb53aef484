import { Head } from "@masthead/solid";
import { MetaProvider } from "@solidjs/meta";
import { Router } from "@solidjs/router";
import { FileRoutes } from "@solidjs/start/router";
import { onMount, Suspense } from "solid-js";

function Layout(props) {
  onMount(() => document.body.toggleAttribute("data-hydrated", true));
  return (
    <MetaProvider>
      <Head titleTemplate="%s | Site" defaultTitle="Site">
        <meta name="description" content="Layout" />
      </Head>
      <a href="/">Home</a> <a href="/post/1">Post</a> <a href="/own">Own</a>
      <Suspense>{props.children}</Suspense>
    </MetaProvider>
  );
}

export default function App() {
  return (
    <Router root={Layout}>
      <FileRoutes />
    </Router>
  );
}
