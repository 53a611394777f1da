export { from } from "./from.js";
