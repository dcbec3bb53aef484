export const getServerSideProps = () => ({ props: {} });

export { Broken as default } from "../parts";
