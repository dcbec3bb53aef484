import { withHead } from "@masthead/react/host";
import Module from "primate/Module";

export default class Masthead extends Module {
  name = "masthead";
  handle = (request, next) => withHead(() => next(request));
}
