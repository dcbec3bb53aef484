import { HttpStatusCode } from "@solidjs/start";
import { Titled } from "../titled";

export default function NotFound() {
  return (
    <>
      <HttpStatusCode code={404} />
      <Titled title="Not found" />
    </>
  );
}
