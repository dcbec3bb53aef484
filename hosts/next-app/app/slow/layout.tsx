import { Head } from "@masthead/react";

export default function SlowLayout({ children }: LayoutProps<"/slow">) {
  return (
    <>
      <Head>
        <script>window.runs = (window.runs ?? 0) + 1</script>
      </Head>
      {children}
    </>
  );
}
