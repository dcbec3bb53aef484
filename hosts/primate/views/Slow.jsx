import { Head } from "@masthead/react";

export default function Slow({ title }) {
  return (
    <Head>
      <title>{title}</title>
      <script>window.runs = (window.runs ?? 0) + 1</script>
    </Head>
  );
}
