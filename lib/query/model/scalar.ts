import type { Value } from "../types/arguments.js";

/** A value that a query holds. */
export type Scalar = Exclude<Value, undefined>;
