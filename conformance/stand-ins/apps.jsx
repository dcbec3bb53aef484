// Small apps in the styles that people write. They are built on the real libraries, and again with ours as an alias.
import { useHead, useLang, useLink, useMeta, useTitle, useTitleTemplate } from "hoofd";
import { Component, Fragment, useLayoutEffect } from "react";
import Helmet from "react-helmet";
import { Helmet as AsyncHelmet, HelmetProvider } from "react-helmet-async";

/** As Gatsby's starters have it: everything as props, with some that Helmet does not know. */
function GatsbySeo({ title, description = "Site", keywords = [], extra = [] }) {
  const meta = [
    { name: "description", content: description },
    { property: "og:title", content: title },
    keywords.length > 0 && { name: "keywords", content: keywords.join(", ") },
  ];
  return (
    <Helmet
      htmlAttributes={{ lang: "en", amp: undefined }}
      title={title}
      titleTemplate="%s | Blog"
      description={description}
      meta={meta.concat(extra)}
    />
  );
}

const Gatsby = ({ page }) =>
  page ? (
    <GatsbySeo title="Fish & <chips>" keywords={["a", "b"]} extra={[{ name: "darkreader-lock" }]} />
  ) : (
    <GatsbySeo title="Home" description='Say "hi"' />
  );

class Layout extends Component {
  render() {
    return (
      <div>
        <Helmet defaultTitle="Shop" titleTemplate="Shop - %s" titleAttributes={{ itemprop: "name" }}>
          <html lang="de" />
          <meta charSet="utf-8" />
          <meta httpEquiv="X-UA-Compatible" content="IE=edge" />
          <meta name="description" content="Shop" />
          {";"}
          <link rel="canonical" href="https://shop.test/" />
        </Helmet>
        {this.props.children}
      </div>
    );
  }
}

const Untidy = ({ page, tags = [] }) => (
  <Layout>
    {page && (
      <Helmet>
        <title>{`Item ${page}`}</title>
        {tags.length && <meta name="keywords" content={tags.join()} />}
        {null}
        {[<meta key="d" name="description" content="Item" />]}
        <link rel="canonical" href="https://shop.test/item" />
        <script type="application/ld+json" innerHTML='{"a":1}' />
        <style type="text/css" cssText="p{top:0}" />
        <body className="item" />
      </Helmet>
    )}
  </Layout>
);

const Provided = ({ page, context }) => (
  <HelmetProvider context={context}>
    <AsyncHelmet prioritizeSeoTags titleTemplate="%s · App" defaultTitle="App">
      <base target="_blank" href="/" />
      <meta property="og:image" content="/site.png" />
      <meta name="theme-color" content="#fff" />
    </AsyncHelmet>
    {page && (
      <AsyncHelmet>
        <Fragment key="share">
          <title>Page {`${page}`}</title>
          <meta property="og:image" content="/1.png" />
          <meta property="og:image" content="/2.png" />
        </Fragment>
        <script type="application/ld+json">{JSON.stringify({ page })}</script>
        <noscript>{'<link rel="stylesheet" href="/n.css">'}</noscript>
        <script async={undefined} type="text/plain" src="/x.js" />
      </AsyncHelmet>
    )}
  </HelmetProvider>
);

/** Values that a Head would read otherwise. */
const Literal = ({ page, context, isOn = page !== "off" }) => (
  <HelmetProvider context={context}>
    <AsyncHelmet titleTemplate="%s | Site" title="Home">
      <html lang="en" data-has-hydrated={isOn} />
      <meta name={undefined} content="nameless" />
      <meta name="capable" content={isOn} />
    </AsyncHelmet>
    {page && <AsyncHelmet titleTemplate={undefined} title={`Bare ${page}`} />}
  </HelmetProvider>
);

/** The server renders page 1, as a static host's fallback page is. The browser may be on another. */
const Themed = ({ page }) => (
  <div>
    <Helmet title="Site" htmlAttributes={page === 1 ? { class: "dark", dir: "rtl" } : { class: "light" }} />
    {page === 1 && <Helmet meta={[{ name: "robots", content: "noindex" }]} />}
  </div>
);

const WithData = ({ page, helmetData }) => (
  <AsyncHelmet helmetData={helmetData} title={`Data ${page}`} link={[{ rel: "next", href: `/${page}` }]} />
);

function Reader({ page }) {
  useLayoutEffect(() => void window.log.push(`${page}:${document.title}`), [page]);
}

const Eager = ({ page }) => (
  <>
    <Helmet defer={false} title={`Eager ${page}`} />
    <Reader page={page} />
    <Helmet defer={false} meta={[{ name: "page", content: `${page}` }]} />
  </>
);

function HoofdPage() {
  useTitle("Page");
  useMeta({ name: "description", content: 'A "page"' });
  useLink({ rel: "me", href: "https://site.test/me" });
}

function Hoofd({ page }) {
  useLang("nl");
  useTitleTemplate("%s | Hoofd");
  useHead({ title: "Home", metas: [{ name: "description", content: "Home" }] });
  return page && <HoofdPage />;
}

export const APPS = { Gatsby, Untidy, Provided, Literal, Themed, WithData, Eager, Hoofd };
