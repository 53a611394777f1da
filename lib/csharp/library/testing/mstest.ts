import type { LibraryType, Members } from "../contract.js";
import { each } from "../entries.js";
import {
  asserting,
  byEquals,
  collectionAssert,
  MESSAGE,
  PAIR,
  throwing,
  typed,
  withTypeOf,
} from "./shared.js";

const ITEMS = "IEnumerable<T>? collection";

const THROWS = { ThrowsException: "throws", ThrowsExactly: "throws", Throws: "throwsAny" };

const assert: Members = {
  ...each(["AreEqual<T>(T expected, T actual", `AreEqual(${PAIR}`], (start) => ({
    [`static void ${start}, ${MESSAGE})`]: byEquals(
      "@Assert.same($args)",
      "@Assert.areEqual($args)",
    ),
    [`static void ${start.replace("Equal", "NotEqual")}, ${MESSAGE})`]: byEquals(
      "@Assert.notSame($args)",
      "@Assert.areNotEqual($args)",
    ),
  })),
  ...asserting({
    "AreEqual(double expected, double actual, double delta)": "close($0, $1, $2",
    "AreEqual(decimal expected, decimal actual, decimal delta)": "close($0, $1, $2",
    "AreEqual(string? expected, string? actual, bool ignoreCase)":
      "that($1, $2 ? @Is.equalTo($0).ignoreCase : @Is.equalTo($0)",
    [`AreSame(${PAIR})`]: "same($0, $1",
    [`AreNotSame(${PAIR})`]: "notSame($0, $1",
    "IsTrue(bool? condition)": "true($0",
    "IsFalse(bool? condition)": "false($0",
    "IsNull(object? value)": "null($0",
    "IsNotNull(object? value)": "notNull($0",
    "IsEmpty(object? collection)": "empty($0",
    "IsNotEmpty(object? collection)": "notEmpty($0",
    "HasCount(int expected, object? collection)": "hasCount($0, $1",
    "Contains(string substring, string? value)": "contains($0, $1",
    [`Contains<T>(T expected, ${ITEMS})`]: "contains($0, $1",
    "DoesNotContain(string substring, string? value)": "doesNotContain($0, $1",
    [`DoesNotContain<T>(T expected, ${ITEMS})`]: "doesNotContain($0, $1",
    "StartsWith(string expected, string? value)": "that($1, @Does.startWith($0)",
    "EndsWith(string expected, string? value)": "that($1, @Does.endWith($0)",
    "IsGreaterThan<T>(T lowerBound, T value)": "that($1, @Is.greaterThan($0)",
    "IsGreaterThanOrEqualTo<T>(T lowerBound, T value)": "that($1, @Is.atLeast($0)",
    "IsLessThan<T>(T upperBound, T value)": "that($1, @Is.lessThan($0)",
    "IsLessThanOrEqualTo<T>(T upperBound, T value)": "that($1, @Is.atMost($0)",
    "IsInRange<T>(T minValue, T maxValue, T value)": "that($2, @Is.inRange($0, $1)",
    "IsInstanceOfType<T>(object? value)": "isInstance($type, $0",
    "IsNotInstanceOfType<T>(object? value)": "that($0, @Is.not.instanceOf($type)",
  }),
  [`static T ContainsSingle<T>(${ITEMS})`]: "@Assert.single($0)",
  [`static void IsInstanceOfType(object? value, Type type, ${MESSAGE})`]: withTypeOf(
    1,
    "@Assert.isInstance($type, $0)",
  ),
  ...each(Object.entries(THROWS), ([name, method]) => ({
    ...throwing(name, method, MESSAGE),
    [`static Task<T> ${name}Async<T>(Func<Task> code, ${MESSAGE})`]: typed(
      `@Assert.${method}Async($type, $args)`,
    ),
  })),
  [`static void Fail(${MESSAGE})`]: "@Assert.fail($args)",
  [`static void Inconclusive(${MESSAGE})`]: "@Assert.skip($args)",
};

const stringAssert = asserting({
  "Contains(string? value, string substring)": "that($0, @Does.contain($1)",
  "StartsWith(string? value, string substring)": "that($0, @Does.startWith($1)",
  "EndsWith(string? value, string substring)": "that($0, @Does.endWith($1)",
  "Matches(string value, Regex pattern)": "true($1.isMatch($0)",
});

export const mstestTypes: readonly LibraryType[] = Object.entries({
  Assert: assert,
  CollectionAssert: collectionAssert,
  StringAssert: stringAssert,
  TestContext: { "void WriteLine(string? message)": "console.log($0)" },
}).map(([name, members]) => ({
  typescript: "unknown",
  name: `Microsoft.VisualStudio.TestTools.UnitTesting.${name}`,
  members,
}));
