import { Titled } from "../parts";

export default function NotFound() {
  return <Titled title="Not found" />;
}
