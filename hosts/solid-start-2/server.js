import { serve } from "srvx";
import { staticMiddleware } from "srvx/static";
import app from "./dist/server/entry-server.js";

serve({ fetch: (request) => app.fetch(request), middleware: [staticMiddleware({ dir: "dist/client" })] });
