// A step between binding and analysis: it adds to each file the code that defines its tests for
// `node:test`, which does what xUnit, NUnit or MSTest would do by reflection.
import { withNested } from "../analysis/hierarchy.js";
import type { Binding } from "../binding/bind.js";
import type { Catalog } from "../bound/catalog.js";
import type { BoundFile } from "../bound/program.js";
import type { Attribute, MethodSymbol, TypeSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { UNKNOWN, VOID } from "../bound/types.js";
import type { Report } from "../diagnostics.js";
import { call } from "../tree/build.js";
import { imported } from "../tree/imports.js";
import {
  attributesOf,
  type Framework,
  MARKS,
  positional,
  reasonToSkip,
  type Subject,
  typeIn,
  Untranslatable,
} from "./attributes.js";
import { casesOf, titleWith } from "./cases.js";
import { Coder } from "./code.js";
import { fixtureOf, methodsOf } from "./fixtures.js";

/** How the attributes that extend a framework's marks are named, as `[SkippableFact]` is. */
const EXTENDED_MARK = /.(?:Fact|Theory|TestMethod)$/;
/** These give tests data or state in a way that is not translated. */
const REFUSED = ["TestFixtureSource", "SetUpFixture", "AssemblyInitialize"];

function fromNode(coder: Coder, name: string, ...args: Bound.Expression[]): Bound.Expression {
  const callee = imported(name, "node:test");
  return coder.emit((use) => (args.length > 0 ? call(callee, use.args) : callee), args);
}

/** The code that `make` gives, or else an error and a test that fails. */
function orFailing(
  coder: Coder,
  title: string,
  reports: Report[],
  make: () => Bound.Expression,
): Bound.Statement {
  try {
    return coder.statement(make());
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    const { message } = error;
    reports.push({
      severity: "error",
      code: "untranslated-test",
      start: coder.syntax.start,
      message,
    });
    const run = coder.lambda([], coder.emit("@untranslated($0)", [coder.literal(message)], VOID));
    return coder.statement(fromNode(coder, "it", coder.literal(title), run));
  }
}

/** Says which attributes make a test, and which of those are not translated. */
interface Marks {
  readonly isTest: (attribute: Attribute) => boolean;
  readonly isRefused: (attribute: Attribute) => boolean;
}

function marksIn(types: readonly TypeSymbol[]): Marks {
  const declared = new Map(types.map((type) => [type.name, type]));
  const known = Object.values(MARKS).flat();
  const derivesFromMark = ({ base }: TypeSymbol): boolean =>
    base?.kind === "named"
      ? base.declared !== undefined && derivesFromMark(base.declared)
      : base?.kind === "unknown" && known.some((name) => base.name === `${name}Attribute`);
  const isRefused = ({ name }: Attribute): boolean => {
    const own = declared.get(`${name}Attribute`);
    if (own) return derivesFromMark(own);
    return REFUSED.includes(name) || (EXTENDED_MARK.test(name) && !known.includes(name));
  };
  const isKnown = ({ name }: Attribute): boolean =>
    known.includes(name) && !declared.has(`${name}Attribute`);
  return { isRefused, isTest: (attribute) => isKnown(attribute) || isRefused(attribute) };
}

function refuseOthers({ attributes }: TypeSymbol | MethodSymbol, { isRefused }: Marks): void {
  const other = attributes.find(isRefused);
  if (other) throw new Untranslatable(`[${other.name}] is not translated. Port this test by hand.`);
}

/** NUnit's tests share an instance, so their order may matter: it is by `[Order]`, and then by name. */
function inRunningOrder(subject: Subject, methods: Bound.MethodUse[]): Bound.MethodUse[] {
  if (subject.framework !== "nunit") return methods;
  const orderOf = ({ symbol }: Bound.MethodUse): number =>
    Number(positional(subject, attributesOf(symbol, "Order")[0])[0]?.constant ?? Number.MAX_VALUE);
  return methods.sort(
    (a, b) => orderOf(a) - orderOf(b) || (a.symbol.name < b.symbol.name ? -1 : 1),
  );
}

/** The body of `describe`. `values` are for the class's constructor. */
function defineTests(
  subject: Subject,
  values: readonly Bound.Expression[],
  skip: string | undefined,
  marks: Marks,
  reports: Report[],
): Bound.Lambda {
  const { symbol } = subject;
  const coder = new Coder(symbol.syntax!);
  const { shared, before, after, ...eachTest } = fixtureOf(subject, coder, values);
  const test = coder.variable("test", UNKNOWN, "local");
  const tests = coder.emit(
    "@testsOf($args)",
    [fromNode(coder, "it"), ...coder.record(eachTest)],
    UNKNOWN,
  );
  const hooks = Object.entries(skip === undefined ? { before, after } : {}).flatMap(
    ([name, hook]) => (hook ? [coder.statement(fromNode(coder, name, hook))] : []),
  );
  const cases = inRunningOrder(subject, methodsOf(subject, marks.isTest)).flatMap((use) => {
    const own = use.symbol.file === symbol.file ? new Coder(use.symbol.syntax!) : coder;
    return casesOf({ subject, coder: own, use, test, skip }).map((make) =>
      orFailing(own, use.symbol.name, reports, () => {
        refuseOthers(use.symbol, marks);
        return make();
      }),
    );
  });
  const declarations = [...shared.map((each) => coder.declare(each)), coder.declare(test, tests)];
  return coder.lambda([], coder.block([...declarations, ...hooks, ...cases]));
}

/** One `describe`, or one for each of NUnit's `[TestFixture(…)]`. */
function suitesOf(generic: Subject, marks: Marks, reports: Report[]): Bound.Statement[] {
  const { symbol } = generic;
  const coder = new Coder(symbol.syntax!);
  const fixtures = attributesOf(symbol, "TestFixture");
  return (fixtures.length > 0 ? fixtures : [undefined]).flatMap((fixture) => {
    const values = positional(generic, fixture);
    const args = values
      .slice(0, symbol.typeParameters.length)
      .flatMap((value) => typeIn(value) ?? []);
    // Only what derives from it can be run.
    if (args.length < symbol.typeParameters.length) return [];
    const subject = { ...generic, type: { ...symbol.type, args } };
    const title =
      values.length > 0 ? titleWith(symbol.name, symbol.file!.text, values) : symbol.name;
    const skipping = [...attributesOf(symbol, "Ignore", "Explicit"), ...(fixture ? [fixture] : [])];
    return orFailing(coder, title, reports, () => {
      refuseOthers(symbol, marks);
      const skip = reasonToSkip(subject, skipping);
      const define = defineTests(subject, values.slice(args.length), skip, marks, reports);
      return fromNode(coder, "describe", coder.literal(title), define);
    });
  });
}

/** The program with the definitions of its tests. */
export function withTests(program: Binding, catalog: Catalog): Binding {
  const marks = marksIn(program.files.flatMap(({ types }) => types.flatMap(withNested)));
  const { isTest } = marks;

  function testsIn(symbol: TypeSymbol, reports: Report[]): Bound.Statement[] {
    if (symbol.form !== "class" || symbol.mapped || symbol.modifiers.includes("abstract"))
      return [];
    const { type } = symbol;
    const holders = [symbol, ...methodsOf({ catalog, type }, isTest).map((use) => use.symbol)];
    if (!holders.some(({ attributes }) => attributes.some(isTest))) return [];
    // Both xUnit and NUnit have a `[Theory]`, so xUnit is the last to be asked.
    const isUsed = (name: Framework): boolean =>
      holders.some((holder) => attributesOf(holder, ...MARKS[name]).length > 0);
    const framework = (["nunit", "mstest"] as const).find(isUsed) ?? "xunit";
    return suitesOf({ program, catalog, symbol, type, framework }, marks, reports);
  }

  const files = program.files.map((file): BoundFile => {
    const reports = [...file.reports];
    const tests = file.types.flatMap(withNested).flatMap((symbol) => testsIn(symbol, reports));
    if (tests.length === 0) return file;
    const statements = [
      ...((file.main?.code as Bound.Block | undefined)?.statements ?? []),
      ...tests,
    ];
    const code: Bound.Block = { kind: "block", syntax: file.source.syntax, statements };
    return {
      ...file,
      reports,
      hasTests: true,
      main: { isIterator: false, errors: [], ...file.main, code },
    };
  });
  return { ...program, files };
}
