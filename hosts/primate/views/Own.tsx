import PrimateHead from "@primate/react/Head";

export default function Own() {
  return <PrimateHead>{[<title key="title">Own</title>]}</PrimateHead>;
}
