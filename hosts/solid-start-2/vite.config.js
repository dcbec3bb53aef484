import masthead from "@masthead/vite";
import { solidStart } from "@solidjs/start/config";

export default { plugins: [masthead(), solidStart()] };
