import { Head, HeadProvider } from "@masthead/react";
import { headers } from "next/headers";

export default async function WithNonce({ children }: { children: React.ReactNode }) {
  return (
    <HeadProvider nonce={(await headers()).get("x-nonce") ?? undefined}>
      <Head>
        <script>window.runs = (window.runs ?? 0) + 1</script>
      </Head>
      {children}
    </HeadProvider>
  );
}
