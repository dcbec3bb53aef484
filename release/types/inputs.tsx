// Type tests. `docs.test.js` checks this file, and each expected error has to occur.
import { createHead, seo } from "@masthead/core";
import { createTemplate } from "@masthead/core/server";
import { inject } from "@masthead/inject";
import { Head, JsonLd, type PushHeads, Seo, useHead, useScript, useSeoMeta, useTitle } from "@masthead/react";
import type {
  BodyProps,
  HelmetData,
  HelmetDatum,
  HtmlProps,
  LinkProps,
  MetaProps,
  StateUpdate,
  TitleProps,
} from "@masthead/react/helmet";
import { Helmet } from "@masthead/react/helmet";
import { render, renderStream } from "@masthead/react/server";
import * as solid from "@masthead/solid";
import * as svelte from "@masthead/svelte";
import type { Person, WithContext } from "schema-dts";

const person: WithContext<Person> = { "@context": "https://schema.org", "@type": "Person" };
const Root = (_props: { id: number; push_heads: PushHeads }) => null;

export function useRightTypes() {
  useHead({ title: 0, meta: [{ name: "a", content: () => 1 }, false], script: [{ text: person }] });
  useHead([
    { title: "T" },
    { itemprop: "a", content: "b" },
    { tagName: "link", rel: "me" },
    { "script:ld+json": person },
  ]);
  solid.useHead(() => seo({ jsonLd: [person] }));
  svelte.useTitle(() => "T");
  createTemplate("").render(render(Root, { id: 1 }));
  return <Head titleTemplate={(title) => title.toUpperCase()} htmlAttrs={{ lang: "en" }} />;
}

export function useNewerTypes(
  html: HtmlProps,
  body: BodyProps,
  title: TitleProps,
  meta: MetaProps[],
  link: LinkProps[],
) {
  useSeoMeta({
    ogImageSecureUrl: "/a.png",
    twitterAppIdIphone: 1,
    themeColor: () => "red",
    robots: { index: false },
  });
  useScript("/a.js", { trigger: Promise.resolve(true) }).onLoaded(() => {});
  const helmet: HelmetData = Helmet.renderStatic();
  const part: HelmetDatum = helmet.title;
  const onChange = (state: StateUpdate) => console.log(state.title, part);
  return [
    <Helmet
      key="helmet"
      htmlAttributes={html}
      bodyAttributes={body}
      titleAttributes={title}
      meta={meta}
      link={link}
      onChangeClientState={onChange}
    />,
    <JsonLd
      key="graph"
      graph
      data={[person, { "@type": "Article", "@id": "#post", author: { "@id": "#me" } }]}
    />,
  ];
}

export function useWrongTypes() {
  // @ts-expect-error an unknown flat key
  useSeoMeta({ ogTitel: "T" });
  // @ts-expect-error an unknown trigger
  useScript("/a.js", { trigger: "later" });
  // @ts-expect-error an unknown key
  useHead({ titel: "T" });
  // @ts-expect-error one tag in place of a list
  solid.useHead({ meta: { name: "a" } });
  // @ts-expect-error an object as an attribute
  svelte.useMeta({ name: "a", content: {} });
  // @ts-expect-error a descriptor that is no tag
  useHead([{ content: "a" }]);
  // @ts-expect-error a tag that is not allowed
  createHead().add([{ tagName: "div" }]);
  // @ts-expect-error an object as a title
  useTitle({});
  // @ts-expect-error an unknown option
  useScript({ source: "/a.js" });
  // @ts-expect-error an image without its URL
  seo({ image: { width: 1 } });
  // @ts-expect-error a wrong prop for the root
  render(Root, { id: "1" });
  // @ts-expect-error a stream without a template
  renderStream(Root, { id: 1 }, {});
  // @ts-expect-error a route that returns text
  inject({ routes: { "/": () => "T" } });
  return [
    // @ts-expect-error a type that schema.org lacks
    <JsonLd key="graph" graph data={{ "@type": "Artikel" }} />,
    // @ts-expect-error a priority that is no number
    <Head key="head" priority="high" />,
    // @ts-expect-error an unknown prop
    <Seo key="seo" heading="T" />,
    // @ts-expect-error an unknown prop
    <Helmet key="helmet" metas={[]} />,
  ];
}
