import { Head } from "@masthead/react";

export default function Slow({ title }: { title: string }) {
  return (
    <Head>
      <title>{title}</title>
      <script data-head-position="body-end">window.runs = (window.runs ?? 0) + 1</script>
    </Head>
  );
}
