import { Kit } from "../../parts";

export default Kit;
