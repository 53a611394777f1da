// Warnings of code whose side effects may come at other times than in .NET, or not at all.
import { has } from "../../analysis/hierarchy.js";
import { CHANGING } from "../../analysis/purity.js";
import { memberOf, receiverOf, symbolOf, unconverted } from "../../analysis/trees.js";
import type * as Bound from "../../bound/tree.js";
import { areSame, declarationOf, is, nonNull } from "../../bound/types.js";
import { visit } from "../../bound/walk.js";
import type { Site } from "../site.js";

/** The kind of callback that has an effect. A sort's keys are skipped by more operators. */
type Acting = "element" | "key";

const ORDERING = /^(?:Order|Then)By(?:Descending)?$/;
/** Operators through which .NET passes a shortcut to the query before them. */
const TRANSPARENT =
  /^(?:Append|AsEnumerable|Concat|DefaultIfEmpty|Prepend|Reverse|Select|Skip|Take|Where)$/;
const SKIPS_ELEMENTS = /^(?:(?:ElementAt|Last)(?:OrDefault)?|Reverse|Skip|SkipLast|TakeLast)$/;
const SKIPS_KEYS = /^(?:All|Any|Contains|(?:Long)?Count|First(?:OrDefault)?|Take)$/;

function actingIn(site: Site, query: Bound.Expression | undefined): Acting | undefined {
  const { usage, purity } = site.world;
  const first = query?.kind === "variable" ? usage.of(query.symbol).value : undefined;
  const node = first ? unconverted(first) : query;
  if (node?.kind !== "call" || node.method.symbol.owner || node.method.symbol.file)
    return undefined;
  const { name } = node.method.symbol;
  if (!ORDERING.test(name) && !TRANSPARENT.test(name)) return undefined;
  if (!node.arguments.some(({ index, value }) => index > 0 && purity.acts(value)))
    return actingIn(site, receiverOf(node));
  return ORDERING.test(name) ? "key" : "element";
}

/** .NET and truelinq each skip calls of a callback whose result cannot matter, but not the same ones. */
export function warnOfSkippedCalls(site: Site, node: Bound.Call): void {
  const { name, owner, file } = node.method.symbol;
  const skipsElements =
    SKIPS_ELEMENTS.test(name) || (name === "Any" && node.arguments.length === 1);
  if (owner || file || (!skipsElements && !SKIPS_KEYS.test(name))) return;
  const acting = actingIn(site, receiverOf(node));
  if (acting !== "key" && !(acting && skipsElements)) return;
  site.warn(
    node.name,
    `A callback of this query prints or changes something, and .NET's ${name} may skip calls of it that the output makes. Call ToList() first, or move the effect to a loop.`,
    "order-of-effects",
  );
}

/** .NET runs straight on through an `await` of a task that is finished. JavaScript always waits its turn. */
export function warnOfEarlyStart(site: Site, node: Bound.Call | Bound.MethodGroup): void {
  const { symbol } = node.method;
  if (
    !has(symbol, "async") ||
    site.around.awaited === node ||
    !site.world.purity.memberActs(symbol)
  )
    return;
  site.warn(
    node.syntax,
    `${symbol.name} prints or changes something, and is not awaited at once. Where it awaits a task that is finished, .NET runs straight on and JavaScript lets other code run first. Await each call in turn.`,
    "order-of-effects",
  );
}

/** Through the interface, `CompareTo` is the default order, which asks a class only about its own kind. */
export function warnOfOwnComparison(site: Site, node: Bound.Call): void {
  const { symbol, owner } = node.method;
  if (symbol.file || !owner || !is(owner, "IComparable") || !node.receiver) return;
  const [left, right] = [node.receiver, node.arguments[0].value].map((each) =>
    nonNull(unconverted(each).type),
  );
  const isOwnKind = areSame(left, right) && (left.kind === "parameter" || declarationOf(left));
  if (isOwnKind) return;
  const comparer = site.world.hierarchy.types.find(({ type, implementations }) =>
    implementations.some(
      ({ member }) =>
        member.symbol === symbol &&
        areSame(member.owner!, owner) &&
        !owner.args.some((other) => areSame(other, type)),
    ),
  );
  if (!comparer) return;
  site.warn(
    node.name,
    `If this compares an instance of ${comparer.name} with a value of another type, the output does not run the CompareTo that .NET runs, and may throw. Call a public CompareTo on the class itself.`,
  );
}

/** The method by which a loop's body changes the collection that it goes through. */
export function changeIn({ source, body }: Bound.ForEach): string | undefined {
  const isView = source.kind === "member" && !source.member.symbol.file && source.receiver;
  const symbol = symbolOf(unconverted(isView ? source.receiver : source));
  let change: string | undefined;
  visit(body, (node) => {
    const receiver =
      node.kind === "call" && !node.method.symbol.file && CHANGING.test(node.method.symbol.name)
        ? node.receiver
        : undefined;
    if (symbol && receiver && symbolOf(unconverted(receiver)) === symbol)
      change ??= memberOf(node)!.name;
  });
  return change;
}
