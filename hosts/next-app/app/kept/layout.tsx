import Link from "next/link";

export const metadata = { title: "Kept", description: "Kept" };

export default function Kept({ children }: LayoutProps<"/kept">) {
  return (
    <>
      <Link href="/kept">Kept</Link> <Link href="/kept/page">Page</Link>
      {children}
    </>
  );
}
