import { Seo } from "@masthead/react";
import { useEffect, useState } from "react";
import { createRoot } from "react-dom/client";

function App() {
  const [titles, setTitles] = useState([]);
  useEffect(() => void fetch("/posts.json").then(async (answer) => setTitles(await answer.json())), []);
  return (
    <>
      <Seo title={titles[location.pathname.slice(1)] ?? "Home"} url={location.href} />
      {titles.map((title, number) => (
        <a key={title} href={`/${number}`}>
          {title}
        </a>
      ))}
    </>
  );
}

createRoot(document.getElementById("root")).render(<App />);
