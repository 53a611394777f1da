// Reads the attributes of xUnit, NUnit and MSTest.
import type { Catalog } from "../bound/catalog.js";
import type { Binding } from "../binding/bind.js";
import type { Attribute, Constant, Type, TypeSymbol } from "../bound/symbols.js";
import type { Argument, Expression } from "../bound/tree.js";
import { words } from "../tokens/token.js";

export type Framework = "xunit" | "nunit" | "mstest";

/** The attributes that make a method a test. */
export const MARKS: Readonly<Record<Framework, readonly string[]>> = {
  xunit: ["Fact", "Theory"],
  nunit: ["Test", "TestCase", "TestCaseSource"],
  mstest: ["TestMethod", "DataTestMethod"],
};

/** Those that are honoured, or that change no test's outcome when tests run one at a time. */
export const TEST_ATTRIBUTES: ReadonlySet<string> = words(`
  ${Object.values(MARKS).flat().join(" ")} InlineData MemberData ClassData Trait Collection
  CollectionDefinition TestFixture FixtureLifeCycle SetUp TearDown OneTimeSetUp OneTimeTearDown
  Values ValueSource Range Random Sequential Combinatorial Pairwise Ignore Explicit Repeat Retry
  Order Category Author TestOf Parallelizable NonParallelizable TestClass DataRow DynamicData
  TestInitialize TestCleanup ClassInitialize ClassCleanup ExpectedException TestCategory Owner
  Priority DoNotParallelize CancelAfter Timeout MaxTime`);

/** The program, and the class whose tests are being read. */
export interface Subject {
  readonly program: Binding;
  readonly catalog: Catalog;
  /** With its type arguments, if it is generic. */
  readonly type: Type;
  readonly symbol: TypeSymbol;
  readonly framework: Framework;
}

/** Why a test cannot be translated. It becomes an error, and a test that fails. */
export class Untranslatable extends Error {}

interface Attributed {
  readonly attributes?: readonly Attribute[];
}

export function attributesOf({ attributes = [] }: Attributed, ...names: string[]): Attribute[] {
  return attributes.filter(({ name }) => names.includes(name));
}

function argumentsOf({ program }: Subject, attribute: Attribute | undefined): readonly Argument[] {
  return (attribute && program.attributeArguments.get(attribute)) ?? [];
}

/** The arguments that have no name. */
export function positional(subject: Subject, attribute: Attribute | undefined): Expression[] {
  return argumentsOf(subject, attribute).flatMap(({ name, value }) => (name ? [] : [value]));
}

export function option(
  subject: Subject,
  attribute: Attribute | undefined,
  ...names: string[]
): Expression | undefined {
  return argumentsOf(subject, attribute).find(({ name = "" }) => names.includes(name))?.value;
}

export function textOf(value: Expression | undefined): string | undefined {
  const constant: Constant | undefined = value?.constant;
  return typeof constant === "string" ? constant : undefined;
}

/** The `T` of `typeof(T)`. */
export function typeIn(value: Expression | undefined): Type | undefined {
  return value?.kind === "typeof" ? value.operand : undefined;
}

/** Why a class, a method or a row is not to be run, if one of its attributes says so. */
export function reasonToSkip(
  subject: Subject,
  attributes: readonly Attribute[],
): string | undefined {
  for (const attribute of attributes) {
    const isMark = attribute.name === "Ignore" || attribute.name === "Explicit";
    const reason = isMark
      ? (textOf(positional(subject, attribute)[0]) ?? attribute.name)
      : textOf(option(subject, attribute, "Skip", "Ignore", "IgnoreReason", "IgnoreMessage"));
    if (reason !== undefined) return reason;
    if (option(subject, attribute, "Explicit")?.constant === true) return "Explicit";
  }
  return undefined;
}
