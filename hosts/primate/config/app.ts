import react from "@primate/react";
import config from "primate/config";

export default config({
  modules: [react()],
});
