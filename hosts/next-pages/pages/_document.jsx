import { withHead } from "@masthead/react/next-document";
import Document from "../document.jsx";

export default withHead(Document);
