import { Titled } from "../parts";

export default function Page() {
  return <Titled title="Not found" />;
}
