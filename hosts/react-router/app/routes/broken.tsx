import { Broken } from "../../parts";

export default Broken;
