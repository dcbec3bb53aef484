import PrimateHead from "@primate/react/Head";

export default function Own() {
  return (
    <PrimateHead>
      <title>Own</title>
    </PrimateHead>
  );
}
