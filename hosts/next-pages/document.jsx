import { Head, Html, Main, NextScript } from "next/document";

export default function Document() {
  return (
    <Html lang="en">
      <Head>
        <meta name="description" content="Template" />
        <meta name="author" content="Template" />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
