export { POSTGRES as dialect } from "./dialect.js";
export { createOperand } from "./operands.js";
export { readCollations, readSchema } from "./schema.js";
