// Makes nodes.
import type * as Tree from "./nodes.js";

/** An expression, perhaps inside something that says more of it. */
export type Code = Tree.Expression | { readonly kind: "value"; readonly code: Tree.Expression };

export function bare(code: Code): Tree.Expression {
  return code.kind === "value" ? code.code : code;
}

const freeNames = new Map<string, Tree.Name>();

/** A keyword or one of JavaScript's globals. */
export function globalName(text: string): Tree.Name {
  let name = freeNames.get(text);
  if (!name) freeNames.set(text, (name = { wanted: text, role: "free", isStable: true }));
  return name;
}

/** A name for something that has none in the C#. */
export function temporary(wanted: string): Tree.Name {
  return { wanted, role: "temporary", isStable: true };
}

export function reference(name: Tree.Name): Tree.Reference {
  return { kind: "name", name };
}

export function literal(value: Tree.Literal["value"], spelling?: string): Tree.Literal {
  return { kind: "literal", value, spelling };
}

export const UNDEFINED = literal(undefined);
export const TRUE = literal(true);
export const FALSE = literal(false);
export const THIS = reference(globalName("this"));
export const SUPER = reference(globalName("super"));
export const OMITTED: Tree.Expression = { kind: "omitted" };

/** A string is literal text. With no holes it is a plain string. */
export function templateLiteral(given: readonly (string | Code)[]): Tree.Expression {
  const parts: (string | Tree.Expression)[] = [];
  const add = (part: string | Tree.Expression): void => {
    if (typeof part === "string") {
      parts.push(typeof parts.at(-1) === "string" ? (parts.pop() as string) + part : part);
    } else if (part.kind === "template") part.parts.forEach(add);
    else if (part.kind === "literal" && typeof part.value === "string") add(part.value);
    else parts.push(part);
  };
  for (const part of given) add(typeof part === "string" ? part : bare(part));
  const [first = ""] = parts;
  return parts.length <= 1 && typeof first === "string"
    ? literal(first)
    : { kind: "template", parts };
}

export function array(items: readonly Code[]): Tree.ArrayLiteral {
  return { kind: "array", items: items.map(bare) };
}

export function object(items: readonly (Tree.Property | Tree.Expression)[]): Tree.ObjectLiteral {
  return { kind: "object", items };
}

export function property(key: string, value: Code, notes?: Tree.Notes): Tree.Property {
  return { kind: "property", key, value: bare(value), notes };
}

export function access(object: Code, key: string, nature?: Tree.Access["nature"]): Tree.Access {
  return { kind: "access", object: bare(object), key, nature };
}

export function index(object: Code, position: Code | number): Tree.Index {
  const at = typeof position === "number" ? literal(position) : bare(position);
  return { kind: "index", object: bare(object), index: at };
}

/** A call. Arguments that are missing from the end are left out. */
export function call(
  callee: Code,
  args: readonly (Code | undefined)[] = [],
  typeArguments: readonly Tree.TypeNode[] = [],
): Tree.Invocation {
  const filled = args.map((argument) => bare(argument ?? UNDEFINED));
  while (filled.length > 0 && !args[filled.length - 1]) filled.pop();
  return { kind: "call", callee: bare(callee), typeArguments, args: filled };
}

export function construct(...parts: Parameters<typeof call>): Tree.Invocation {
  return { ...call(...parts), kind: "new" };
}

export function method(
  receiver: Code,
  key: string,
  ...args: (Code | undefined)[]
): Tree.Invocation {
  return call(access(receiver, key), args);
}

export function prefix(operator: string, operand: Code): Tree.Expression {
  const inner = bare(operand);
  const isNumber = inner.kind === "literal" && ["number", "bigint"].includes(typeof inner.value);
  if (operator === "-" && isNumber && !inner.spelling) return literal(-(inner.value as number));
  return { kind: "prefix", operator, operand: inner };
}

export function spread(items: Code): Tree.Expression {
  return prefix("...", items);
}

export function binary(left: Code, operator: string, right: Code): Tree.Binary {
  return { kind: "binary", left: bare(left), operator, right: bare(right) };
}

export function assign(target: Code, value: Code): Tree.Binary {
  return binary(target, "=", value);
}

export function conditional(test: Code, whenTrue: Code, whenFalse: Code): Tree.Expression {
  return {
    kind: "conditional",
    test: bare(test),
    whenTrue: bare(whenTrue),
    whenFalse: bare(whenFalse),
  };
}

export function sequence(codes: readonly Code[]): Tree.Expression {
  const items = codes.map(bare).flatMap((item) => (item.kind === "sequence" ? item.items : [item]));
  return items.length > 1 ? { kind: "sequence", items } : (items[0] ?? UNDEFINED);
}

/** `code!`. */
export function definite(code: Code): Tree.Expression {
  const operand = bare(code);
  const isAlready = operand.kind === "postfix" && operand.operator === "!";
  return isAlready ? operand : { kind: "postfix", operand, operator: "!" };
}

/** `code as T`, if there is a type. */
export function asserted(code: Code, type: Tree.TypeNode | undefined): Tree.Expression {
  return type ? { kind: "as", operand: bare(code), type } : bare(code);
}

const OPPOSITES = new Map(Object.entries({ "==": "!=", "!=": "==", "===": "!==", "!==": "===" }));

export function not(code: Code): Tree.Expression {
  const test = bare(code);
  if (test.kind === "let") return { ...test, body: not(test.body) };
  if (test.kind === "literal" && typeof test.value === "boolean") return literal(!test.value);
  const opposite = test.kind === "binary" && OPPOSITES.get(test.operator);
  return opposite ? { ...test, operator: opposite } : prefix("!", test);
}

/** The tests joined by `&&`, less those that are `TRUE`. */
export function allOf(tests: readonly Code[]): Tree.Expression {
  const real = tests.map(bare).filter((test) => test !== TRUE);
  return real.length === 0 ? TRUE : real.reduce((left, right) => binary(left, "&&", right));
}

export function parameter(target: Tree.Name, type?: Tree.TypeNode): Tree.Parameter {
  return { kind: "parameter", target: reference(target), type };
}

export function arrow(parameters: readonly Tree.Name[], body: Code | Tree.Block): Tree.Lambda {
  return {
    kind: "lambda",
    parameters: parameters.map((name) => parameter(name)),
    body: body.kind === "block" ? body : bare(body),
  };
}

export function letIn(name: Tree.Name, value: Code, body: Code): Tree.Let {
  return { kind: "let", name, value: bare(value), body: bare(body) };
}

export function block(statements: readonly Tree.Statement[]): Tree.Block {
  return { kind: "block", statements };
}

export function statement(value: Code): Tree.Statement {
  return { kind: "expression", value: bare(value) };
}

export function returning(value: Code): Tree.Statement {
  return { kind: "return", value: bare(value) };
}

export function constant(name: Tree.Name, value: Code, type?: Tree.TypeNode): Tree.Variable {
  return { kind: "variable", keyword: "const", target: reference(name), type, value: bare(value) };
}

export function typeName(
  name: Tree.Name | string,
  typeArguments: readonly Tree.TypeNode[] = [],
): Tree.TypeNode {
  return {
    kind: "typeName",
    name: typeof name === "string" ? globalName(name) : name,
    typeArguments,
  };
}

export function union(types: readonly Tree.TypeNode[], operator: "|" | "&" = "|"): Tree.TypeNode {
  return types.length === 1 ? types[0] : { kind: "unionType", operator, types };
}

/** The node with more notes. */
export function noted<N extends Tree.Node>(node: N, notes: Tree.Notes | undefined): N {
  if (!notes) return node;
  // A spread that gains a property is slow, and gives each copy a shape of its own.
  if (!node.notes) return Object.assign({}, node, { notes });
  // An element that is a member access is given its comments as both.
  const own = node.notes.above;
  const above = own && own !== notes.above && [...(notes.above ?? []), ...own];
  return { ...node, notes: Object.assign({}, node.notes, notes, above && { above }) };
}
