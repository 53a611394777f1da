import type { Located } from "../../diagnostics.js";
import { atom, type Code, list } from "../../output/code.js";
import { js } from "../../output/template.js";
import type { Bindings } from "../../types/algebra.js";
import { type Operand, typed } from "../../types/operand.js";
import type { Call, Emit, Value } from "../../types/tables.js";
import { nonNull, type Type, UNKNOWN } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { once } from "./temporaries.js";
import { typeCode } from "./type-text.js";
import { parseTemplate, withoutCapture } from "./template-syntax.js";

/** What a template or an emitting function is given. */
export interface Use {
  readonly receiver?: Operand;
  readonly args?: readonly Operand[];
  readonly types?: Bindings;
  readonly returns?: Type;
  readonly isStatement?: boolean;
  /** Whether the last argument is a `params` array. */
  readonly hasRest?: boolean;
  /** Notes for the layout, which go before the call of a query's operator. */
  readonly notes?: string;
}

const NO_RECEIVER = typed(atom("undefined"), UNKNOWN);

export function spreadRest(args: readonly Value[], hasRest: boolean | undefined): readonly Code[] {
  const rest = args.at(-1);
  if (!hasRest || !rest) return args;
  return [...args.slice(0, -1), ...(rest.elements ?? [atom(js`...${rest}`.text)])];
}

function contextFor(site: Site, at: Located, { receiver, notes }: Use): Call["context"] {
  return site.context(at, receiver && notes ? { receiver, text: notes } : undefined);
}

function fillIn(site: Site, at: Located, template: string, use: Use): Code {
  const { receiver = NO_RECEIVER, args = [], types = {} } = use;
  const inputs = [receiver, ...args].map(({ text }) => text);
  const { pieces, holes } = parseTemplate(withoutCapture(template, inputs));
  const filled = holes.map((hole): Code | string => {
    if (hole.startsWith("@")) return site.use(hole.slice(1));
    if (hole.startsWith("<")) {
      const codes = hole.match(/\w+/g)!.map((name) => typeCode(site, types[name] ?? UNKNOWN));
      return codes.includes(undefined) ? "" : `<${codes.map((code) => code!.text).join(", ")}>`;
    }
    const name = hole.slice(hole.indexOf("$") + 1);
    if (name === "this") return receiver;
    if (name === "query") return contextFor(site, at, use).query(receiver);
    if (name === "args") {
      const { text } = list(spreadRest(args, use.hasRest));
      return text === "" ? "" : hole.slice(0, -"$args".length) + text;
    }
    if (/^\d/.test(name)) return args[Number(name)] ?? atom("undefined");
    return typeCode(site, types[name] ?? UNKNOWN) ?? "unknown";
  });
  return js(pieces, ...filled);
}

export function fill(site: Site, at: Located, template: string, use: Use): Code {
  const hold = ([name, ...others]: readonly string[], current: Use): Code => {
    if (name === undefined) return fillIn(site, at, template, current);
    const value = name === "this" ? current.receiver : current.args?.[Number(name)];
    if (!value || nonNull(value.type).kind === "function") return hold(others, current);
    return once(site, value, (held) => {
      if (name === "this") return hold(others, { ...current, receiver: held });
      const args = current.args!.map((arg, index) => (index === Number(name) ? held : arg));
      return hold(others, { ...current, args });
    });
  };
  return hold(parseTemplate(template).repeated, use);
}

/** Writes one use of a member. */
export function emit(site: Site, at: Located, how: Emit, use: Use): Operand {
  const { receiver = NO_RECEIVER, args = [], types = {}, returns = UNKNOWN } = use;
  if (typeof how === "string") return typed(fill(site, at, how, use), returns);
  const result: Code & Partial<Value> = how({
    context: contextFor(site, at, use),
    receiver,
    args,
    types,
    returns,
    isStatement: use.isStatement ?? false,
    fill: (template) => fill(site, at, template, use),
  });
  // A function may hand back its receiver or an argument, whose type is not the member's.
  const isInput = result === receiver || args.includes(result as Operand);
  if (isInput) return typed(result, returns);
  const { text, precedence, type = returns, constant } = result;
  return { text, precedence, type, constant };
}
