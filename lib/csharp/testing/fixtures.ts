// How a test class is made, and what runs before and after its tests.
import type { Attribute, Type } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { declarationOf, describe, is, named } from "../bound/types.js";
import { writtenArguments } from "./arguments.js";
import { attributesOf, positional, type Subject, Untranslatable } from "./attributes.js";
import type { Coder } from "./code.js";

export interface Fixture {
  /** The variables that all the tests of the class share. */
  readonly shared: readonly Bound.Variable[];
  readonly create: Bound.Lambda;
  readonly setUp?: Bound.Lambda;
  readonly tearDown?: Bound.Lambda;
  readonly before?: Bound.Lambda;
  readonly after?: Bound.Lambda;
}

/** A class's methods that have one of the attributes, those of its base classes first. */
export function methodsOf(
  { catalog, type }: Pick<Subject, "catalog" | "type">,
  isWanted: (attribute: Attribute) => boolean,
): Bound.MethodUse[] {
  const classes = catalog.ancestorsOf(type).filter(({ declared }) => declared?.form === "class");
  const uses = classes
    .reverse()
    .flatMap((owner) =>
      owner.declared!.members.flatMap((symbol) =>
        symbol.kind === "method" && symbol.attributes.some(isWanted)
          ? [{ symbol, owner, typeArguments: [] }]
          : [],
      ),
    );
  const overridden = new Set<unknown>();
  for (const { symbol } of uses) {
    for (let base = symbol.overrides; base; base = base.symbol.overrides)
      overridden.add(base.symbol);
  }
  return uses.filter(({ symbol }) => !overridden.has(symbol));
}

/** A call that gives a task if there is one to wait for, as there is for `async void` too. */
export function callOf(
  { catalog }: Subject,
  coder: Coder,
  instance: Bound.Expression | undefined,
  use: Bound.MethodUse,
  args: readonly Bound.Argument[],
): Bound.Call {
  const { isStatic, modifiers, returns } = use.symbol;
  const type =
    modifiers.includes("async") && is(returns, "void") ? named("Task") : catalog.typeOf(use);
  return coder.call(isStatic ? undefined : instance, use, args, type);
}

function constructorOf({ catalog }: Subject, type: Type, count?: number): Bound.MethodUse {
  const all = (declarationOf(type) ? catalog.membersOf(type, "new") : []) as Bound.MethodUse[];
  const use = all.find(({ symbol }) => symbol.parameters.length === count) ?? all.at(0);
  if (!use)
    throw new Untranslatable(
      `A test runner would make a ${describe(type)}, which is not declared.`,
    );
  return use;
}

/** `new T(…)`, with the values of an attribute. */
export function instanceOf(
  subject: Subject,
  coder: Coder,
  type: Type,
  values: readonly Bound.Expression[] = [],
): Bound.Expression {
  const use = constructorOf(subject, type, values.length);
  return coder.construct(type, use, writtenArguments(subject, coder, use, values));
}

/** Calls the methods by which an instance implements members of the library's interfaces. */
function lifetimeCalls(
  subject: Subject,
  coder: Coder,
  instance: Bound.Expression,
  ...names: string[]
): Bound.Expression[] {
  const implementations = subject.catalog
    .ancestorsOf(instance.type)
    .flatMap(({ declared }) => declared?.implementations ?? []);
  return names.flatMap((name) => {
    const found = implementations.find(
      ({ member: { symbol } }) => !symbol.file && symbol.name === name,
    );
    return found ? [callOf(subject, coder, instance, found.by as Bound.MethodUse, [])] : [];
  });
}

const DISPOSALS = ["DisposeAsync", "Dispose"];

/** The instance that a test is given. */
export function instanceVariable({ type }: Subject, coder: Coder): Bound.Variable {
  return coder.variable("tests", type, "parameter");
}

/** xUnit gives a constructor its output, and fixtures that it makes once for the class. */
function injected(subject: Subject, coder: Coder, shared: Bound.Variable[]): Bound.Expression {
  const use = constructorOf(subject, subject.type);
  const args = use.symbol.parameters.map(({ name, type: declared }, index): Bound.Argument => {
    const type = subject.catalog.substitute(declared, use);
    if (is(type, "Xunit.ITestOutputHelper", "Xunit.Abstractions.ITestOutputHelper")) {
      return { index, value: coder.emit("console", [], type), form: "written" };
    }
    shared.push(coder.variable(name, type, "local"));
    return { index, value: shared[shared.length - 1], form: "written" };
  });
  return coder.construct(subject.type, use, args);
}

function isMadeForEachTest(subject: Subject): boolean {
  const [lifeCycle] = positional(subject, attributesOf(subject.symbol, "FixtureLifeCycle")[0]);
  return subject.framework !== "nunit" || lifeCycle?.constant === 1;
}

/** `values` are those of NUnit's `[TestFixture]`. */
export function fixtureOf(
  subject: Subject,
  coder: Coder,
  values: readonly Bound.Expression[],
): Fixture {
  const shared: Bound.Variable[] = [];
  const isStatic = subject.symbol.modifiers.includes("static");
  let made = isStatic
    ? coder.emit("undefined")
    : subject.framework === "xunit"
      ? injected(subject, coder, shared)
      : instanceOf(subject, coder, subject.type, values);
  const before = shared.flatMap((fixture) => [
    coder.assign(fixture, instanceOf(subject, coder, fixture.type)),
    ...lifetimeCalls(subject, coder, fixture, "InitializeAsync"),
  ]);
  const isShared = !isStatic && !isMadeForEachTest(subject);
  if (isShared) {
    shared.push(coder.variable("instance", subject.type, "local"));
    before.push(coder.assign(shared[0], made));
    made = shared[0];
  }

  const marked = (instance: Bound.Expression, ...names: string[]): Bound.Expression[] =>
    methodsOf(subject, ({ name }) => names.includes(name)).map((use) => {
      // MSTest passes a TestContext, which is not translated.
      const args = use.symbol.parameters.map(({ type }, index): Bound.Argument => {
        return { index, value: coder.emit("undefined!", [], type), form: "written" };
      });
      return callOf(subject, coder, instance, use, args);
    });
  const [starting, ending] = [instanceVariable(subject, coder), instanceVariable(subject, coder)];
  return {
    shared,
    create: coder.lambda([], made),
    before: coder.steps([], [...before, ...marked(made, "OneTimeSetUp", "ClassInitialize")]),
    setUp: coder.steps(
      [starting],
      [
        ...lifetimeCalls(subject, coder, starting, "InitializeAsync"),
        ...marked(starting, "SetUp", "TestInitialize"),
      ],
    ),
    tearDown: coder.steps(
      [ending],
      [
        ...marked(ending, "TearDown", "TestCleanup").reverse(),
        ...(isShared ? [] : lifetimeCalls(subject, coder, ending, ...DISPOSALS)),
      ],
    ),
    after: coder.steps(
      [],
      [
        ...marked(made, "OneTimeTearDown", "ClassCleanup").reverse(),
        ...shared.flatMap((each) => lifetimeCalls(subject, coder, each, ...DISPOSALS)),
      ],
    ),
  };
}
