export { SQLITE as dialect } from "./dialect.js";
export { createOperand } from "./operands.js";
export { readSchema } from "./schema.js";
