import NextHead from "next/head";
import { Post } from "../../parts";

export const getStaticPaths = () => ({ paths: ["/post/1"], fallback: false });
export const getStaticProps = ({ params }: { params: { id: string } }) => ({ props: params });

export default function Page({ id }: { id: string }) {
  return (
    <>
      <Post id={id} />
      {/* It has no title, so Next empties the document's. */}
      <NextHead>
        <meta name="rating" content="general" />
      </NextHead>
    </>
  );
}
