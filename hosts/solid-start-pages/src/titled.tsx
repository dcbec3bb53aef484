import { Head } from "@masthead/solid";

export const Titled = (props: { title?: string }) => (
  <Head>
    <title>{props.title}</title>
  </Head>
);
