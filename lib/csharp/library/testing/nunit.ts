import type { LibraryType, Members } from "../contract.js";
import { all, byUse, constants, each, refused } from "../entries.js";
import {
  asserting,
  collectionAssert,
  MESSAGE,
  PAIR,
  throwing,
  typed,
  withTypeOf,
} from "./shared.js";

/** The words of a constraint, after `start`. */
function words(start: string, head: string): Members {
  const word = (signature: string, rest: string): Members => ({
    [`${head}Constraint ${signature}`]: start + rest,
  });
  const typeTest = (name: string, method: string): Members => ({
    [`${head}Constraint ${name}<T>()`]: typed(`${start}.${method}($type)`),
    [`${head}Constraint ${name}(Type type)`]: withTypeOf(0, `${start}.${method}($type)`),
  });
  const plain = "Not All Some None And Or With Null True False Empty Unique Ordered";
  const withOperand = {
    EqualTo: "equalTo",
    SameAs: "sameAs",
    GreaterThan: "greaterThan",
    LessThan: "lessThan",
    GreaterThanOrEqualTo: "atLeast",
    AtLeast: "atLeast",
    LessThanOrEqualTo: "atMost",
    AtMost: "atMost",
    EquivalentTo: "equivalentTo",
    SubsetOf: "subsetOf",
    SupersetOf: "supersetOf",
    Contain: "contain",
    Contains: "contain",
    Member: "contain",
    Item: "contain",
    ContainKey: "containKey",
    Key: "containKey",
  };
  const withText = {
    StartWith: "startWith",
    StartsWith: "startWith",
    EndWith: "endWith",
    EndsWith: "endWith",
    Substring: "contain",
    Property: "property",
  };
  return {
    ...each(plain.split(" "), (name) => word(name, `.${name.toLowerCase()}`)),
    ...each(Object.entries(withOperand), ([name, method]) =>
      word(`${name}(object? expected)`, `.${method}($0)`),
    ),
    ...each(Object.entries(withText), ([name, method]) =>
      word(`${name}(string text)`, `.${method}($0)`),
    ),
    ...each(["Count", "Length", "Message"], (name) => word(name, `.property("${name}")`)),
    ...word("InnerException", '.property("cause")'),
    ...word("No", ".not"),
    ...word("One", ".exactly(1)"),
    ...word("Exactly(int count)", ".exactly($0)"),
    ...word("Zero", ".equalTo(0)"),
    ...word("NaN", ".equalTo(NaN)"),
    ...word("Positive", ".greaterThan(0)"),
    ...word("Negative", ".lessThan(0)"),
    ...word("InRange(object from, object to)", ".inRange($0, $1)"),
    ...word("Matches<T>(Predicate<T> predicate)", ".satisfying<$T>($0)"),
    ...word("Match(string pattern)", ".satisfying<string>((text) => new @Regex($0).isMatch(text))"),
    ...typeTest("TypeOf", "typeOf"),
    ...typeTest("InstanceOf", "instanceOf"),
    ...typeTest("AssignableTo", "instanceOf"),
  };
}

const modifiers: Members = {
  "Constraint Within(object amount)": "$this.within($0)",
  "Constraint Percent": "$this.percent",
  "Constraint IgnoreCase": "$this.ignoreCase",
  "Constraint Descending": "$this.descending",
  ...all(["Constraint Ascending", "Constraint Items", "Constraint AsCollection"], "$this"),
  "Constraint Using<T>(IEqualityComparer<T> comparer)":
    "$this.using<$T>((left, right) => $0.equals(left, right))",
  "Constraint Using<T>(IComparer<T> comparer)":
    "$this.using<$T>((left, right) => $0.compare(left, right) === 0)",
};

const throws: Members = {
  "static Constraint Exception": "@Is.throws",
  "static Constraint Nothing": "@Is.nothing",
  "static Constraint TypeOf<T>()": typed("@Is.throws.typeOf($type)"),
  "static Constraint TypeOf(Type type)": withTypeOf(0, "@Is.throws.typeOf($type)"),
  "static Constraint InstanceOf<T>()": typed("@Is.throws.instanceOf($type)"),
  ...each(["Argument", "ArgumentNull", "InvalidOperation"], (name) => ({
    [`static Constraint ${name}Exception`]: `@Is.throws.typeOf(@${name}Error)`,
  })),
};

const WAITS = refused("JavaScript cannot wait for a task in place. Await it in a try statement.");

const assert: Members = {
  [`static void That(bool condition, ${MESSAGE})`]: "@Assert.true($args)",
  ...all(
    [
      "That(Action code",
      "That(TestDelegate code",
      "That<T>(Func<T> code",
      "That(object? actual",
    ].map((start) => `static void ${start}, Constraint expression, ${MESSAGE})`),
    "@Assert.that($args)",
  ),
  ...all(
    ["That(Func<Task> code", "That<T>(Func<Task<T>> code"].map(
      (start) => `static void ${start}, Constraint expression, ${MESSAGE})`,
    ),
    WAITS,
  ),
  // Before NUnit 4, a message could have arguments.
  "static void That(object? actual, Constraint expression, string message, object? first, params object?[] rest)":
    "@Assert.that($0, $1, @formatText($2, $3, ...$4))",
  ...throwing("Throws", "throws", MESSAGE),
  ...throwing("Catch", "throwsAny", MESSAGE),
  [`static T Throws<T>(TestDelegate code, ${MESSAGE})`]: typed("@Assert.throws($type, $args)"),
  "static void Throws(Type type, Action code)": withTypeOf(0, "@Assert.throws($type, $1)"),
  "static void Throws(Constraint expression, Action code)":
    "@Assert.that(@Assert.thrownBy($1), $0)",
  ...each(Object.entries({ Throws: "throws", Catch: "throwsAny" }), ([name, method]) => ({
    [`static T ${name}Async<T>(Func<Task> code, ${MESSAGE})`]: byUse(
      typed(`@Assert.eventually(@Assert.${method}Async($type, $args))`),
      WAITS,
    ),
  })),
  ...all(
    ["Action", "TestDelegate"].map((code) => `static void DoesNotThrow(${code} code, ${MESSAGE})`),
    "@Assert.doesNotThrow($args)",
  ),
  "static void DoesNotThrowAsync(Func<Task> code)": "@Assert.eventually($0())",
  // The first failure ends the test, where NUnit would go on to report the others.
  "static void Multiple(Action assertions)": "@Assert.all([$0], (check) => check())",
  "static void Multiple(Func<Task> assertions)": WAITS,
  "static IDisposable EnterMultipleScope()": "{ dispose: () => {} }",
  [`static void Fail(${MESSAGE})`]: "@Assert.fail($args)",
  [`static void Pass(${MESSAGE})`]: "@Assert.pass($args)",
  ...all(
    [`static void Ignore(${MESSAGE})`, `static void Inconclusive(${MESSAGE})`],
    "@Assert.skip($args)",
  ),
};

/** What `Assert` had until NUnit 4, which moved it to `ClassicAssert`. */
const classic: Members = {
  ...asserting({
    [`AreEqual(${PAIR})`]: "that($1, @Is.equalTo($0)",
    "AreEqual(double expected, double actual, double delta)": "close($0, $1, $2",
    [`AreNotEqual(${PAIR})`]: "that($1, @Is.not.equalTo($0)",
    [`AreSame(${PAIR})`]: "same($0, $1",
    [`AreNotSame(${PAIR})`]: "notSame($0, $1",
    "IsEmpty(object? collection)": "empty($0",
    "IsNotEmpty(object? collection)": "notEmpty($0",
    "Contains(object? expected, object? collection)": "that($1, @Does.contain($0)",
    "Zero(object actual)": "that($0, @Is.equalTo(0)",
    "NotZero(object actual)": "that($0, @Is.not.equalTo(0)",
    "Positive(object actual)": "that($0, @Is.greaterThan(0)",
    "Negative(object actual)": "that($0, @Is.lessThan(0)",
    "IsNaN(double actual)": "that($0, @Is.equalTo(NaN)",
    "Greater(object left, object right)": "that($0, @Is.greaterThan($1)",
    "GreaterOrEqual(object left, object right)": "that($0, @Is.atLeast($1)",
    "Less(object left, object right)": "that($0, @Is.lessThan($1)",
    "LessOrEqual(object left, object right)": "that($0, @Is.atMost($1)",
    "IsInstanceOf<T>(object? actual)": "isInstance($type, $0",
    "IsNotInstanceOf<T>(object? actual)": "that($0, @Is.not.instanceOf($type)",
  }),
  ...each(["", "Is"], (is) =>
    asserting({
      [`${is}True(bool? condition)`]: "true($0",
      [`${is}False(bool? condition)`]: "false($0",
      [`${is}Null(object? value)`]: "null($0",
      [`${is}NotNull(object? value)`]: "notNull($0",
    }),
  ),
};

const stringAssert = asserting({
  "Contains(string expected, string? actual)": "that($1, @Does.contain($0)",
  "DoesNotContain(string expected, string? actual)": "that($1, @Does.not.contain($0)",
  "StartsWith(string expected, string? actual)": "that($1, @Does.startWith($0)",
  "EndsWith(string expected, string? actual)": "that($1, @Does.endWith($0)",
  "AreEqualIgnoringCase(string expected, string? actual)": "that($1, @Is.equalTo($0).ignoreCase",
});

const randomizer: Members = {
  "new(int seed = default)": "new @Random($args)",
  "static Randomizer CreateRandomizer()": "new @Random()",
  "bool NextBool()": "$this.next(2) === 1",
  "byte NextByte()": "$this.next(255)",
  "byte NextByte(byte max)": "$this.next($0)",
  "double NextDouble(double max)": "$this.nextDouble() * $0",
  "double NextDouble(double min, double max)": "$0 + $this.nextDouble() * ($1 - $0)",
  "string GetString(int length, string allowedChars)":
    'Array.from({ length: $0 }, () => $1[$this.next($1.length)]).join("")',
  "string GetString()": 'Array.from({ length: 25 }, () => $this.next(36).toString(36)).join("")',
  "string GetString(int length)":
    'Array.from({ length: $0 }, () => $this.next(36).toString(36)).join("")',
};

const types: readonly LibraryType[] = [
  { name: "Assert", members: { ...assert, ...classic } },
  { name: "Legacy.ClassicAssert", members: classic },
  ...["", "Legacy."].flatMap((namespace) => [
    { name: `${namespace}CollectionAssert`, members: collectionAssert },
    { name: `${namespace}StringAssert`, members: stringAssert },
  ]),
  {
    name: "Constraint",
    typescript: "@Constraint",
    members: { ...words("$this", ""), ...modifiers },
  },
  ...["Is", "Has", "Does"].map((name) => ({ name, members: words(`@${name}`, "static ") })),
  { name: "Contains", members: words("@Does", "static ") },
  { name: "Throws", members: throws },
  { name: "TestDelegate", typescript: "() => void", members: { "void Invoke()": "$this()" } },
  {
    name: "TestCaseData",
    typescript: "@Rows",
    members: {
      ...all(
        ["new(object? only)", "new(object? first, object? second, params object?[] rest)"],
        "new @Rows([$args])",
      ),
      "new(object?[] args)": "new @Rows($0)",
      "TestCaseData Returns(object? result)": "$this.returns($0)",
      "TestCaseData SetName(string? name)": "$this.named($0!)",
      "TestCaseData Ignore(string reason)": "$this.ignored($0)",
      ...all(
        ["Description", "Category"].map((name) => `TestCaseData Set${name}(string text)`),
        "$this",
      ),
    },
  },
  {
    name: "TestContext",
    typescript: "undefined",
    members: {
      "static TestContext CurrentContext": "undefined",
      "NUnit.Framework.Internal.Randomizer Random": "new @Random()",
      "static void WriteLine(string text)": "console.log($0)",
    },
  },
  {
    name: "LifeCycle",
    typescript: "number",
    isEnum: true,
    members: constants("LifeCycle", { SingleInstance: 0, InstancePerTestCase: 1 }),
  },
  { name: "Internal.Randomizer", bases: ["Random"], typescript: "@Random", members: randomizer },
];

export const nunitTypes = types.map((type) => ({ ...type, name: `NUnit.Framework.${type.name}` }));
