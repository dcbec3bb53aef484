import { Head, useScript } from "@masthead/react";
import { lazy, Suspense, useState } from "react";
import { createRoot } from "react-dom/client";

const Post = lazy(() => import("./post.jsx"));

const PAGES = {
  "": <h1>Home</h1>,
  post: <Post />,
  // React's own tags, which are all that react-helmet-async 3 renders.
  own: (
    <>
      <title>Own</title>
      <meta name="robots" content="noindex" />
      <link rel="canonical" href="https://site.test/app/own" />
      <script type="application/ld+json">{'{"@type":"Thing"}'}</script>
      <h1>Own</h1>
    </>
  ),
};

function App() {
  const [name, setName] = useState(location.pathname.split("/")[2]);
  useScript("/app/idle.js", { trigger: "idle" });
  const go = (next) => (event) => {
    event.preventDefault();
    history.pushState(null, "", event.currentTarget.href);
    setName(next);
  };
  return (
    <>
      <Head titleTemplate="%s | Site" defaultTitle="Site" />
      {Object.keys(PAGES).map((next) => (
        <a key={next} href={`/app/${next}`} onClick={go(next)}>
          Go to {next || "home"}
        </a>
      ))}
      <Suspense>{PAGES[name]}</Suspense>
    </>
  );
}

// As Solid and Svelte do, it adds to its container and does not empty it.
createRoot(document.getElementById("root").appendChild(document.createElement("div"))).render(<App />);
