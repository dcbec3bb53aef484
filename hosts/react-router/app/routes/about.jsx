import { Head } from "@masthead/react";

export default function About() {
  return (
    <>
      <meta name="author" content="Own" />
      <Head>
        <title>About</title>
      </Head>
      <h1>About</h1>
    </>
  );
}
