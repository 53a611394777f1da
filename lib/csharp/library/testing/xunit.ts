import type { LibraryType, Members } from "../contract.js";
import { all, each, refused } from "../entries.js";
import { throwing, typed, withTypeOf } from "./shared.js";

const ITEMS = "IEnumerable<T>? collection";
const COMPARERS = ["IEqualityComparer<T> comparer", "Func<T, T, bool> comparer"];
const UNAWAITED = refused("An assertion about a task must be awaited. Use its Async form.");

const equality = each(["Equal", "NotEqual"], (name) => {
  const call = `@Assert.${name === "Equal" ? "equal" : "notEqual"}`;
  return {
    [`static void ${name}(string? expected, string? actual)`]: `${call}($args)`,
    [`static void ${name}<T>(T expected, T actual)`]: `${call}($args)`,
    [`static void ${name}<T>(IEnumerable<T>? expected, IEnumerable<T>? actual)`]: `${call}($args)`,
    ...all(
      COMPARERS.map((comparer) => `static void ${name}<T>(T expected, T actual, ${comparer})`),
      `${call}<$T>($args)`,
    ),
  };
});

function containing(name: string, call: string, not: string): Members {
  const text = `static void ${name}(string expectedSubstring, string? actualString`;
  return {
    [`${text})`]: `@Assert.${call}($0, $1)`,
    [`${text}, StringComparison comparisonType)`]: (use) =>
      use.fill(`@Assert.that($1, @Does${not}.contain($0)${caseOf(use.args[2].member)})`),
    [`static void ${name}<T>(T expected, ${ITEMS})`]: `@Assert.${call}($0, $1)`,
    [`static void ${name}<T>(${ITEMS}, Predicate<T> filter)`]: `@Assert.${not ? "none" : "any"}($0, $1)`,
    [`static void ${name}<K, V>(K expected, IReadOnlyDictionary<K, V> collection)`]: `@Assert.that($1, @Does${not}.containKey($0))`,
  };
}

function caseOf(comparison = ""): string {
  return comparison.endsWith("IgnoreCase") ? ".ignoreCase" : "";
}

const assert: Members = {
  ...equality,
  ...all(
    COMPARERS.map(
      (comparer) =>
        `static void Equal<T>(IEnumerable<T>? expected, IEnumerable<T>? actual, ${comparer})`,
    ),
    "@Assert.equalItems<$T>($args)",
  ),
  "static void Equal(double expected, double actual, int precision)": "@Assert.equalRounded($args)",
  "static void Equal(decimal expected, decimal actual, int precision)":
    "@Assert.equal($0.toDP($2, @Decimal.ROUND_HALF_EVEN), $1.toDP($2, @Decimal.ROUND_HALF_EVEN))",
  ...all(
    [
      "static void Equal(double expected, double actual, double tolerance)",
      "static void Equal(DateTime expected, DateTime actual, TimeSpan precision)",
    ],
    "@Assert.close($args)",
  ),
  "static void Equal(string? expected, string? actual, bool ignoreCase)":
    "@Assert.that($1, $2 ? @Is.equalTo($0).ignoreCase : @Is.equalTo($0))",
  "static void Matches(Regex expectedRegex, string actual)": "@Assert.true($0.isMatch($1))",
  "static void DoesNotMatch(Regex expectedRegex, string actual)": "@Assert.false($0.isMatch($1))",
  "static void IsType(Type expectedType, object? value)": withTypeOf(
    0,
    "@Assert.isType($type, $1)",
  ),
  "static Exception Throws(Type exceptionType, Action testCode)": withTypeOf(
    0,
    "@Assert.throws($type, $1)",
  ),
  "static Task<T> ThrowsAsync<T>(string? paramName, Func<Task> testCode)": typed(
    "@should($1).throwExactlyAsync($type).then((thrown) => thrown.withParameterName($0!).which)",
  ),
  "static void StrictEqual<T>(T expected, T actual)": "@Assert.areEqual($args)",
  "static void True(bool? condition, string? userMessage = default)": "@Assert.true($args)",
  "static void False(bool? condition, string? userMessage = default)": "@Assert.false($args)",
  "static void Null(object? value)": "@Assert.null($0)",
  "static void NotNull(object? value)": "@Assert.notNull($0)",
  "static void Same(object? expected, object? actual)": "@Assert.same($args)",
  "static void NotSame(object? expected, object? actual)": "@Assert.notSame($args)",
  "static void Fail(string? message = default)": "@Assert.fail($args)",
  "static void Skip(string reason)": "@Assert.skip($0)",
  "static void Empty(object? collection)": "@Assert.empty($0)",
  "static void NotEmpty(object? collection)": "@Assert.notEmpty($0)",
  [`static T Single<T>(${ITEMS}, Predicate<T> predicate = default)`]: "@Assert.single($args)",
  [`static void All<T>(${ITEMS}, Action<T> action)`]: "@Assert.all($args)",
  [`static void All<T>(${ITEMS}, Action<T, int> action)`]: "@Assert.all($args)",
  [`static void Collection<T>(${ITEMS}, params Action<T>[] inspectors)`]:
    "@Assert.collection($args)",
  [`static void Distinct<T>(${ITEMS})`]: "@Assert.that($0, @Is.unique)",
  "static void Subset<T>(ISet<T> expected, ISet<T>? actual)": "@Assert.that($1, @Is.subsetOf($0))",
  "static void Superset<T>(ISet<T> expected, ISet<T>? actual)":
    "@Assert.that($1, @Is.supersetOf($0))",
  "static void Multiple(params Action[] checks)": "@Assert.all($0, (check) => check())",
  ...containing("Contains", "contains", ""),
  ...containing("DoesNotContain", "doesNotContain", ".not"),
  "static void StartsWith(string expected, string? actual)":
    "@Assert.that($1, @Does.startWith($0))",
  "static void EndsWith(string expected, string? actual)": "@Assert.that($1, @Does.endWith($0))",
  "static void Matches(string pattern, string actual)": "@Assert.true(new @Regex($0).isMatch($1))",
  "static void DoesNotMatch(string pattern, string actual)":
    "@Assert.false(new @Regex($0).isMatch($1))",
  "static void InRange<T>(T actual, T low, T high)": "@Assert.that($0, @Is.inRange($1, $2))",
  "static void NotInRange<T>(T actual, T low, T high)": "@Assert.that($0, @Is.not.inRange($1, $2))",
  "static T IsType<T>(object? value)": typed("@Assert.isType($type, $0) as $T"),
  "static T IsAssignableFrom<T>(object? value)": typed("@Assert.isInstance($type, $0) as $T"),
  "static void IsNotType<T>(object? value)": typed("@Assert.that($0, @Is.not.typeOf($type))"),
  ...throwing("Throws", "throws"),
  ...throwing("ThrowsAny", "throwsAny"),
  ...all(
    ["Action", "Func<object?>"].map(
      (code) => `static T Throws<T>(string? paramName, ${code} code)`,
    ),
    typed("@should($1).throwExactly($type).withParameterName($0!).which"),
  ),
  "static T Throws<T>(Func<Task> code)": UNAWAITED,
  "static Task<T> ThrowsAsync<T>(Func<Task> code)": typed("@Assert.throwsAsync($type, $0)"),
  "static Task<T> ThrowsAnyAsync<T>(Func<Task> code)": typed("@Assert.throwsAnyAsync($type, $0)"),
};

const theoryData = [..."ABCDEF"].map((_, index, names): LibraryType => {
  const types = names.slice(0, index + 1);
  const parameters = types.map((type) => `${type} p${type}`).join(", ");
  return {
    name: `Xunit.TheoryData<${types.join(", ")}>`,
    bases: ["IEnumerable<object[]>"],
    typescript: "unknown[][]",
    members: { "new()": "[]", [`void Add(${parameters})`]: "$this.push([$args])" },
  };
});

export const xunitTypes: readonly LibraryType[] = [
  { name: "Xunit.Assert", members: assert },
  {
    name: "Xunit.Record",
    members: {
      "static Exception? Exception(Action testCode)": "@Assert.thrownBy($0)",
      "static Exception? Exception(Func<object?> testCode)": "@Assert.thrownBy($0)",
      "static Task<Exception?> ExceptionAsync(Func<Task> testCode)": "@Assert.rejectionOf($0)",
    },
  },
  ...theoryData,
  { name: "Xunit.IClassFixture<T>", typescript: "unknown", members: {} },
  {
    name: "Xunit.IAsyncLifetime",
    typescript: "unknown",
    members: {
      "Task InitializeAsync()": "$this.initializeAsync()",
      "Task DisposeAsync()": "$this.disposeAsync()",
    },
  },
  ...["Xunit", "Xunit.Abstractions"].map((namespace) => ({
    name: `${namespace}.ITestOutputHelper`,
    typescript: "{ log: (line: string) => void }",
    members: {
      "void WriteLine(string message)": "$this.log($0)",
      "void WriteLine(string format, params object?[] args)": "$this.log(@formatText($args))",
    },
  })),
];
