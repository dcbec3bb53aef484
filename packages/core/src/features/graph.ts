import type { Graph, Thing, WithContext } from "schema-dts";
import { JSON_LD, type JsonLdProps, toJsonText } from "../declare/json-ld.ts";
import { createTag, GRAPH_ATTRIBUTE, graphs } from "../tags/create-tag.ts";
import type { Attrs, Tag } from "../tags/tag.ts";
import { type Props, toAttrs } from "../validate/attributes.ts";
import { expectShape, isRecord } from "../validate/expect.ts";

export interface JsonLdGraphProps extends JsonLdProps {
  /** Joins the page's one `@graph`, in which nodes with one `@id` merge. */
  graph: true;
  data:
    | Exclude<Thing, string>
    | WithContext<Exclude<Thing, string>>
    | readonly Thing[]
    | Graph
    | false
    | null
    | undefined;
}

export type AnyJsonLdProps = (JsonLdProps & { graph?: false }) | JsonLdGraphProps;

const SCHEMA_ORG = "https://schema.org";

/** The script that a `<JsonLd>` renders. */
export function jsonLdScript({ data, id, graph }: AnyJsonLdProps): { attrs: Attrs; text: string } {
  const attrs = toAttrs("script", { type: JSON_LD, id });
  if (!graph) return { attrs, text: toJsonText(data) };
  graphs.merge = mergeGraph;
  const nodes = nodesOf(data);
  return { attrs: { ...attrs, [GRAPH_ATTRIBUTE]: "" }, text: nodes.length ? toJsonText(nodes) : "" };
}

function nodesOf(data: unknown): Props[] {
  if (Array.isArray(data)) return data.flatMap(nodesOf);
  if (!data) return [];
  expectShape(isRecord(data), "A node of <JsonLd graph>", "an object", data);
  const { "@context": context, "@graph": inner, ...node } = data as Props;
  const own = !context || /^https?:\/\/schema\.org\/?$/.test(`${context}`) ? {} : { "@context": context };
  const nodes = inner ? [...(Object.keys(node).length ? [node] : []), ...nodesOf(inner)] : [node];
  return nodes.map((one) => ({ ...own, ...one }));
}

const isPart = ({ attrs, kind }: Tag): boolean => kind === "element" && GRAPH_ATTRIBUTE in attrs;

function mergeGraph(winners: Tag[], declared: () => Tag[]): Tag[] {
  // Among the winners a repeated part has the place of its first mention, but here its last one counts.
  const parts = declared().filter((tag) => isPart(tag) && (!tag.attrs.id || winners.includes(tag)));
  parts.sort((a, b) => (a.source?.priority ?? 0) - (b.source?.priority ?? 0));

  const nodes = new Map<unknown, Props>();
  for (const node of parts.flatMap(({ text }) => JSON.parse(text) as Props[])) {
    const key = node["@id"] ?? JSON.stringify(node);
    nodes.set(key, { ...nodes.get(key), ...node });
  }
  const text = toJsonText({ "@context": SCHEMA_ORG, "@graph": [...nodes.values()] });
  const graph = {
    ...createTag("script", { type: JSON_LD, id: "masthead-graph" }, text),
    owner: parts.at(-1)?.owner,
  };
  const first = winners.find(isPart);
  return winners.flatMap((tag) => (tag === first ? [graph] : isPart(tag) ? [] : [tag]));
}
