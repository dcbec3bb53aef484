import { Title } from "@solidjs/meta";

export default function Own() {
  return <Title>Own</Title>;
}
