/** Shows the live head beside the page, and marks what the last navigation changed. */
export function showHeadPanel(): void {
  const panel = document.createElement("aside");
  panel.className = "panel";
  panel.innerHTML =
    "<h2>document.head</h2><p>Green came with the last navigation, red left with it.</p><ol></ol>";
  document.body.append(panel);
  let before = readHead();

  function draw(): void {
    const now = readHead();
    const rows = [
      ...now.map((line) => toRow(line, before.includes(line) ? "kept" : "added")),
      ...before.filter((line) => !now.includes(line)).map((line) => toRow(line, "removed")),
    ];
    panel.querySelector("ol")?.replaceChildren(...rows);
  }

  addEventListener("liveview:swap", () => {
    before = readHead();
    draw();
  });
  new MutationObserver(draw).observe(document.head, { subtree: true, childList: true, attributes: true });
  draw();
}

const readHead = (): string[] =>
  [...document.head.querySelectorAll(":scope > :not([rel=modulepreload])")].map((node) =>
    node.outerHTML.replace(/ data-head-id="[^"]*"/, ""),
  );

const toRow = (line: string, className: string): HTMLElement =>
  Object.assign(document.createElement("li"), { className, textContent: line });
