import type { Located } from "../../diagnostics.js";
import { atom, type Code, list, operand, Precedence } from "../../output/code.js";
import { js } from "../../output/template.js";
import { type Operand, typed } from "../../types/operand.js";
import type { Context, Value } from "../../types/tables.js";
import { nonNull, type Type, UNKNOWN } from "../../types/type.js";
import type { QueryNotes, Site } from "../state/site.js";
import { cast, typeTest } from "./casts.js";
import { queryOf } from "./conversion.js";
import { defaultOf } from "./defaults.js";
import { leaveToRunTime, type Operation } from "./erasure.js";
import { operate } from "./operators.js";
import { inlineText } from "./record-text.js";
import { arrow, once } from "./temporaries.js";
import { typeCode } from "./type-text.js";

/** What the library's tables may ask, for one place in the program. */
export class SiteContext implements Context {
  constructor(
    readonly site: Site,
    readonly at: Located,
    readonly notes?: QueryNotes,
  ) {}

  get catches(): boolean {
    return this.site.pass.source.catches;
  }

  use(name: string): string {
    return this.site.use(name);
  }

  isTestedForNull({ text }: Value): boolean {
    return this.site.pass.source.testedForNull.has(text.slice(text.lastIndexOf(".") + 1));
  }

  note(fact: string): void {
    this.site.pass.findings.add(fact);
  }

  noted(fact: string): boolean {
    return this.site.pass.findings.has(fact);
  }

  warn(message: string): void {
    this.site.warn(this.at, message);
  }

  fail(message: string): Code {
    return this.site.fail(this.at, message);
  }

  typeText(type: Type): string | undefined {
    return typeCode(this.site, type)?.text;
  }

  defaultOf(type: Type): Value {
    return defaultOf(this.site, this.at, type);
  }

  isValueType(type: Type): boolean {
    return this.site.catalog.isValueType(type);
  }

  argumentsAs(type: Type, name: string): readonly Type[] | undefined {
    return this.site.catalog.argumentsAs(type, name);
  }

  test(value: Value, type: Type): Code {
    return typeTest(this.site, this.at, value, type);
  }

  cast(value: Value, type: Type): Value {
    return cast(this.site, this.at, value, type);
  }

  operate(left: Value, operator: string, right: Value): Value {
    return operate(this.site, this.at, left, operator, right);
  }

  query(value: Value): Code {
    const { notes } = this;
    const code = queryOf(this.site, value);
    return notes?.receiver === value ? atom(operand(code, Precedence.primary) + notes.text) : code;
  }

  propertyName(name: string): string {
    return this.site.memberName(name);
  }

  once(value: Value, build: (value: Value) => Code): Code {
    return once(this.site, value, build);
  }

  lambda(parameters: Readonly<Record<string, Type>>, body: (...values: Value[]) => Code): Code {
    return arrow(this.site, Object.entries(parameters), body);
  }

  mapResult(callback: Operand, change: (result: Value) => Code): Code {
    if (callback.withResult) return callback.withResult(change);
    const type = nonNull(callback.type);
    const { parameters, returns } =
      type.kind === "function" ? type : { parameters: [UNKNOWN], returns: UNKNOWN };
    const named = parameters.map((parameter) => ["item", parameter] as const);
    return arrow(this.site, named, (...args) =>
      change(typed(js`${callback}(${list(args)})`, returns)),
    );
  }

  leaveToRunTime(type: Type, operation: Operation): void {
    leaveToRunTime(this.site, this.at, type, operation);
  }

  inlineText(value: Value): Code | undefined {
    return inlineText(this.site, this.at, value);
  }
}
