export const getServerSideProps = () => ({ redirect: { destination: "/post/1", permanent: false } });

export default function Moved() {
  return null;
}
