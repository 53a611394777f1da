// Lets an ES module reach the package through `require`, by importing this file as CommonJS.
export {
  Comparer,
  Dictionary,
  Enumerable,
  EqualityComparer,
  from,
  fromEnd,
  StringComparer,
} from "truelinq";
export { fromAsync } from "truelinq/async";
export { scan } from "truelinq/operators";
export { field, Query } from "truelinq/query";
export { trace } from "truelinq/trace";
export { flatten, toXml, TreeSelector } from "truelinq/tree";
