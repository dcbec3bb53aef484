import { Head } from "@masthead/solid";
import { MetaProvider, Title } from "@solidjs/meta";
import { Router } from "@solidjs/router";
import { HttpStatusCode } from "@solidjs/start";
import { FileRoutes } from "@solidjs/start/router";
import { ErrorBoundary, onMount, type ParentProps, Suspense } from "solid-js";
import { Titled } from "./titled";

const Failed = () => (
  <>
    <HttpStatusCode code={500} />
    <Titled title="Failed" />
  </>
);

function Layout(props: ParentProps) {
  onMount(() => document.body.toggleAttribute("data-hydrated", true));
  return (
    <MetaProvider>
      <Title>SolidStart - Basic</Title>
      <Head titleTemplate="%s | Site">
        <meta name="description" content="Layout" />
      </Head>
      <nav id="links">
        <a href="/">Home</a> <a href="/post/1">Post</a> <a href="/own">Own</a>
      </nav>
      <Suspense>
        <ErrorBoundary fallback={Failed}>{props.children}</ErrorBoundary>
      </Suspense>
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
