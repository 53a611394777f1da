import type { VariableSymbol } from "../../bound/symbols.js";
import type {
  Block,
  Catch,
  Expression,
  ForEach,
  Pattern,
  Statement,
  Switch,
  Using,
} from "../../bound/tree.js";
import { areSame, isFailed, nonNull } from "../../bound/types.js";
import { visit } from "../../bound/walk.js";
import type * as Syntax from "../../syntax/nodes.js";
import { declareFunction, methodAt } from "../declarations/signatures.js";
import { bindTarget } from "../expressions/assignment.js";
import { elementTypeOf } from "../expressions/collections.js";
import { bindThrown, bindUnsupported } from "../expressions/expression.js";
import { methodsOf, resolveGroup } from "../expressions/groups.js";
import { bindPattern } from "../expressions/patterns.js";
import { declareLocal } from "../expressions/variables.js";
import { resolveType } from "../names/type-syntax.js";
import { conditionOf, valueAs } from "../rules/convert.js";
import { reachesEnd } from "../rules/flow.js";
import { error, failAfter, type Mutable, nested, type Site, valueOf } from "../state/site.js";
import { bindReturn, jump, yielded } from "./exits.js";
import { addIfExtension, effectOf, statementOf } from "./functions.js";
import { bindLocalFunction, bindVariables, disposalOf } from "./locals.js";

/** A statement, or what a snippet has beside its statements. */
export type Item = Exclude<Syntax.Item, Syntax.TypeDeclaration>;

/** A property that was pasted without its class is a variable, or a function that is called when it is read. */
function getterOf(item: Item): Syntax.Expression | Syntax.Block | undefined {
  return item.kind === "property"
    ? item.accessors.find(({ keyword }) => keyword === "get")?.body
    : undefined;
}

export function asVariables(property: Syntax.Property): Syntax.Variables {
  return { ...property, kind: "variables", declarators: [{ ...property, kind: "declarator" }] };
}

/** Brings a function into scope, and gives what binds its body. */
export function hoist(outer: Site, item: Item): (() => Statement) | undefined {
  const getter = getterOf(item);
  if (item.kind === "property" && getter) {
    const returns = resolveType(outer, item.type);
    const symbol = methodAt(outer, item, {
      form: "get",
      name: item.name,
      modifiers: item.modifiers,
      returns,
      owner: undefined,
    });
    outer.scope.declareFunction(symbol);
    return () => bindLocalFunction(outer, item, symbol, getter);
  }
  if (item.kind !== "function") return undefined;
  const { symbol, site } = declareFunction(outer, item, "local");
  outer.scope.declareFunction(symbol);
  if (!outer.type) addIfExtension(outer, symbol);
  return () => bindLocalFunction(site, item, symbol, item.body);
}

/** Functions may be called before they are declared, and their bodies see all the block's variables. */
export function bindStatements(
  site: Site,
  items: readonly Item[],
  siteOf: (item: Item) => Site = () => site,
): Statement[] {
  for (const item of items)
    if (item.kind === "variables" && item.modifiers.length === 0)
      for (const { name } of item.declarators) site.scope.announce(name);
  const functions = items.map((item) => hoist(siteOf(item), item));
  const others = items.map((item, index) =>
    functions[index] ? undefined : bindStatement(siteOf(item), item),
  );
  return others.map((statement, index) => statement ?? functions[index]!());
}

export function bindBlock(site: Site, syntax: Syntax.Block): Block {
  const { closingComments } = syntax;
  return {
    kind: "block",
    syntax,
    statements: bindStatements(nested(site), syntax.statements),
    closingComments,
  };
}

/** The body of an `if` or a loop, which has a scope of its own. */
function bindEmbedded(site: Site, syntax: Syntax.Statement): Statement {
  return syntax.kind === "block"
    ? bindBlock(site, syntax)
    : bindStatements(nested(site), [syntax])[0];
}

function entering(site: Site, statement: Site["inside"][number]): Site {
  return { ...nested(site), inside: [...site.inside, statement] };
}

function enumerate(
  site: Site,
  source: Expression,
  isAwaited: boolean,
): Pick<ForEach, "element" | "getEnumerator"> {
  const { catalog } = site;
  const type = nonNull(source.type);
  const sequence = isAwaited
    ? catalog.argumentsAs(type, "IAsyncEnumerable")?.[0]
    : catalog.elementOf(type);
  if (sequence && !(type.kind === "named" && type.declared)) return { element: sequence };
  const group = methodsOf(
    site,
    source.syntax,
    source,
    isAwaited ? "GetAsyncEnumerator" : "GetEnumerator",
  );
  const match = type.kind === "unknown" ? undefined : resolveGroup(site, group, [])?.match;
  const current = match && catalog.propertyOf(match.returns, "Current");
  const element = current ? catalog.typeOf(current) : sequence;
  if (!element) return { element: elementTypeOf(site, source, "foreach") };
  return sequence && areSame(element, sequence)
    ? { element }
    : { element, getEnumerator: match!.use };
}

function bindForEach(outer: Site, syntax: Syntax.ForEach): Statement {
  const site = entering(outer, "loop");
  const source = valueOf(site, syntax.source);
  const enumeration = enumerate(site, source, syntax.await);
  const target = bindTarget(site, syntax.variable, enumeration.element);
  visit(target, (node) => {
    if (node.kind === "declare") (node.symbol as Mutable<VariableSymbol>).isFixed = true;
  });
  return {
    kind: "foreach",
    syntax,
    isAwaited: syntax.await,
    source,
    ...enumeration,
    target,
    body: bindEmbedded(site, syntax.body),
  };
}

function bindFor(outer: Site, syntax: Syntax.For): Statement {
  const site = entering(outer, "loop");
  const variables = syntax.variables && bindVariables(site, syntax.variables);
  const initializers = syntax.initializers.map((node) => effectOf(site, node));
  const condition = syntax.condition && conditionOf(site, syntax.condition);
  const steps = syntax.steps.map((node) => effectOf(site, node));
  return {
    kind: "for",
    syntax,
    variables,
    initializers,
    condition,
    steps,
    body: bindEmbedded(site, syntax.body),
  };
}

function checkCase(site: Site, pattern: Pattern, earlier: Set<unknown>): void {
  if (pattern.kind !== "comparePattern" || pattern.operator !== "==" || pattern.tested) return;
  const { constant } = pattern.value;
  if (earlier.has(constant))
    error(site, pattern.syntax, "invalid", "An earlier case has this value.");
  if (constant !== undefined) earlier.add(constant);
}

function bindSwitch(outer: Site, syntax: Syntax.Switch): Switch {
  const value = valueOf(outer, syntax.value);
  const block = entering(outer, "switch");
  const constants = new Set<unknown>();
  const sections = syntax.sections.map((section) => {
    const site = nested(block);
    const labels = section.labels.map((label) => {
      const pattern = label.pattern && bindPattern(site, label.pattern, value.type);
      if (pattern && !label.when) checkCase(site, pattern, constants);
      return {
        kind: "label",
        syntax: label,
        pattern,
        when: label.when && conditionOf(site, label.when),
      } as const;
    });
    const statements = bindStatements(site, section.statements);
    if (reachesEnd(statements))
      error(
        site,
        section,
        "invalid",
        "A case cannot run on into the next, or out of the switch. End it with `break`.",
      );
    // A pattern's variables belong to its section, but a local belongs to the whole switch.
    for (const statement of statements) {
      if (statement.kind === "function") block.scope.declareFunction(statement.symbol);
      if (statement.kind === "variables")
        for (const { symbol } of statement.declarators) block.scope.declare(symbol);
    }
    return { kind: "section", syntax: section, labels, statements } as const;
  });
  return { kind: "switch", syntax, value, sections };
}

function bindCatch(outer: Site, syntax: Syntax.Catch): Catch {
  const site = entering(outer, "catch");
  const caught = syntax.type && resolveType(site, syntax.type);
  if (caught && isFailed(caught)) failAfter(site, syntax, caught);
  const variable = syntax.name
    ? declareLocal(site, syntax, syntax.name, caught!, false)
    : undefined;
  const when = syntax.when && conditionOf(site, syntax.when);
  return { kind: "catch", syntax, caught, variable, when, body: bindBlock(site, syntax.body) };
}

function bindUsing(outer: Site, syntax: Syntax.Using): Using {
  const site = nested(outer);
  const resource =
    syntax.resource.kind === "variables"
      ? bindVariables(site, syntax.resource)
      : valueOf(site, syntax.resource);
  const { type } = resource.kind === "variables" ? resource.declarators[0].symbol : resource;
  const disposal = disposalOf(site, syntax.resource, type, syntax.await);
  return { kind: "using", syntax, resource, disposal, body: bindEmbedded(site, syntax.body) };
}

function bindStatement(site: Site, syntax: Item): Statement {
  switch (syntax.kind) {
    case "block":
      return bindBlock(site, syntax);
    case "checkedBlock":
      return {
        ...bindBlock({ ...site, checking: syntax.checked ? "checked" : "unchecked" }, syntax.body),
        syntax,
      };
    case "empty":
    case "function":
      return { kind: "empty", syntax };
    case "break":
      return jump(
        site,
        { kind: "break", syntax },
        ["loop", "switch"],
        "There is no loop or switch here to break out of.",
      );
    case "continue":
      return jump(
        site,
        { kind: "continue", syntax },
        ["loop"],
        "There is no loop here to continue.",
      );
    case "expressionStatement": {
      const expression = statementOf(site, syntax.expression);
      return expression
        ? { kind: "expressionStatement", syntax, expression }
        : { kind: "empty", syntax };
    }
    case "result":
      return { kind: "result", syntax, value: valueOf(site, syntax.value) };
    case "variables":
      return bindVariables(site, syntax);
    case "property":
      return bindVariables(site, asVariables(syntax));
    case "if": {
      const condition = conditionOf(site, syntax.condition);
      const then = bindEmbedded(site, syntax.then);
      return {
        kind: "if",
        syntax,
        condition,
        then,
        else: syntax.else && bindEmbedded(site, syntax.else),
      };
    }
    case "while":
    case "do": {
      const inner = entering(site, "loop");
      const condition = conditionOf(inner, syntax.condition);
      return { kind: syntax.kind, syntax, condition, body: bindEmbedded(inner, syntax.body) };
    }
    case "for":
      return bindFor(site, syntax);
    case "foreach":
      return bindForEach(site, syntax);
    case "switch":
      return bindSwitch(site, syntax);
    case "return":
      return bindReturn(site, syntax);
    case "throw":
      if (syntax.value) return { kind: "throw", syntax, value: bindThrown(site, syntax.value) };
      return jump(
        site,
        { kind: "throw", syntax },
        ["catch"],
        "`throw;` can only stand in a catch. Name the exception.",
      );
    case "yieldReturn":
      return {
        kind: "yieldReturn",
        syntax,
        value: valueAs(site, syntax.value, yielded(site, syntax)),
      };
    case "yieldBreak":
      yielded(site, syntax);
      return { kind: "yieldBreak", syntax };
    case "try": {
      const body = bindBlock(site, syntax.body);
      const catches = syntax.catches.map((node) => bindCatch(site, node));
      return {
        kind: "try",
        syntax,
        body,
        catches,
        finally: syntax.finally && bindBlock(site, syntax.finally),
      };
    }
    case "using":
      return bindUsing(site, syntax);
    case "lock":
      return {
        kind: "lock",
        syntax,
        value: valueOf(site, syntax.value),
        body: bindEmbedded(site, syntax.body),
      };
    case "unsupported":
      return { kind: "expressionStatement", syntax, expression: bindUnsupported(site, syntax) };
  }
}
