import { Head } from "@masthead/react";

export default function Loading() {
  return (
    <Head>
      <title>Loading</title>
    </Head>
  );
}
