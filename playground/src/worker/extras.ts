// The build leaves this file's imports out of the usual sandbox, and keeps them in the full one.
import * as query from "../../../lib/query/index.js";
import * as trace from "../../../lib/trace/index.js";
import type { Extra } from "../running/modules.js";

export const extraNames: object = { ...query, ...trace };

/** Each run has a new worker, so a large module is started only when it is imported. */
export const extraModules: Record<Extra, () => object> = {
  "truelinq/query": () => query,
  "truelinq/trace": () => trace,
  "truelinq/sql": () => import("../../../lib/sql/index.js"),
  "truelinq/odata": () => import("../../../lib/odata/index.js"),
  "truelinq/jit": () => import("../../../lib/jit/index.js"),
  "truelinq/csharp": () => import("../../../lib/csharp/index.js"),
};
