import { documents, groups } from "./dist/server/index.js";
import { inTurns, mapValues, propsFor, report, timed } from "./measure.js";

const props = propsFor(10);
for (const [framework, contenders] of Object.entries(documents)) {
  const all = { ...contenders, "its render alone": groups[framework].Masthead };
  const times = await inTurns(mapValues(all, (render) => timed(() => render(props))));
  const added = (times.Masthead / times["its render alone"] - 1) * 100;
  report(`${framework} whole document, 10 nested`, times, {
    Masthead: `the template adds ${added.toFixed(0)}%`,
  });
}
