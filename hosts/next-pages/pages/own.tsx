import NextHead from "next/head";

export default function Own() {
  return (
    <NextHead>
      <title>Own</title>
    </NextHead>
  );
}
