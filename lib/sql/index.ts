export { ExactDecimal } from "../query/model/decimal-text.js";
export type {
  SqlColumn,
  SqlMapping,
  SqlOperator,
  SqlOptions,
  SqlReference,
  SqlRelation,
} from "./mapping/options.js";
export {
  openSqlSource,
  sqlSource,
  type SqlSource,
  type SqlStatement,
  type SqlTableSource,
} from "./source.js";
