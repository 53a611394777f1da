import type { Located } from "../../diagnostics.js";
import { list } from "../../output/code.js";
import { js } from "../../output/template.js";
import { type Operand, typed } from "../../types/operand.js";
import type { Context } from "../../types/tables.js";
import { nonNull, UNKNOWN } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { cast, typeTest } from "./casts.js";
import { queryOf } from "./conversion.js";
import { defaultOf } from "./defaults.js";
import { leaveToRunTime } from "./erasure.js";
import { operate } from "./operators.js";
import { inlineText } from "./record-text.js";
import { arrow, once } from "./temporaries.js";
import { typeCode } from "./type-text.js";

/** What the library's tables may ask, for one place in the program. */
export function contextAt(site: Site, at: Located): Context {
  const { catalog, pass } = site;
  return {
    catches: pass.source.catches,
    use: (name) => site.use(name),
    note: (fact) => void pass.findings.add(fact),
    noted: (fact) => pass.findings.has(fact),
    warn: (message) => site.warn(at, message),
    fail: (message) => site.fail(at, message),
    typeText: (type) => typeCode(site, type)?.text,
    defaultOf: (type) => defaultOf(site, at, type),
    isValueType: (type) => catalog.isValueType(type),
    argumentsAs: (type, name) => catalog.argumentsAs(type, name),
    test: (value, type) => typeTest(site, at, value, type),
    cast: (value, type) => cast(site, at, value, type),
    operate: (left, operator, right) => operate(site, at, left, operator, right),
    query: (value) => queryOf(site, value),
    propertyName: (name) => site.memberName(name),
    once: (value, build) => once(site, value, build),
    lambda: (parameters, body) => arrow(site, Object.entries(parameters), body),
    mapResult(callback: Operand, change) {
      if (callback.withResult) return callback.withResult(change);
      const type = nonNull(callback.type);
      const { parameters, returns } =
        type.kind === "function" ? type : { parameters: [UNKNOWN], returns: UNKNOWN };
      const named = parameters.map((parameter) => ["item", parameter] as const);
      return arrow(site, named, (...args) =>
        change(typed(js`${callback}(${list(args)})`, returns)),
      );
    },
    inlineText: (value) => inlineText(site, at, value),
    leaveToRunTime: (type, operation) => leaveToRunTime(site, at, type, operation),
  };
}
