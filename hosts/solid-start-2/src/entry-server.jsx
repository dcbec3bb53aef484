import { withHead } from "@masthead/solid/start";
import { createHandler, StartServer } from "@solidjs/start/server";
import { Document, renderOptions } from "./document.jsx";

export default withHead(createHandler(() => <StartServer document={Document} />, renderOptions));
