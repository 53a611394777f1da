export type { SqlColumn, SqlMapping, SqlRelation } from "./mapping.js";
export { sqlSource, type SqlSource, type SqlStatement } from "./source.js";
