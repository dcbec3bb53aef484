import react from "@primate/react";
import config from "primate/config";
import Masthead from "./masthead.js";

export default config({
  http: { host: "127.0.0.1", port: Number(process.env.PORT ?? 6161) },
  modules: [react(), new Masthead()],
});
