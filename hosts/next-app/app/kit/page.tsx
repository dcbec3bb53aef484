export { Kit as default } from "../../parts";
