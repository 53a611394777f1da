// FluentAssertions. Its many classes of assertions are one at run time, and a few here.
import type { Emit, LibraryType, Members } from "../contract.js";
import { all, camelCase, each } from "../entries.js";
import { equivalence } from "./shapes.js";
import { typed, withTypeOf } from "./shared.js";

/** Each `Name(parameters)` with and without `because`. A template leaves its last bracket open. */
function assertions(result: string, table: Readonly<Record<string, string>>): Members {
  return each(Object.entries(table), ([signature, start]) => {
    const count = signature.match(/ \w+[,)]/g)?.length ?? 0;
    const because = `${count > 0 ? ", " : ""}string because, params object[] becauseArgs)`;
    const entry = (end: string): Emit => typed(`$this.${start}${end}`);
    return {
      [`${result} ${signature}`]: entry(")"),
      [`${result} ${signature.slice(0, -1)}${because}`]: entry(
        `${start.endsWith("(") ? "" : ", "}$${count})`,
      ),
    };
  });
}

/** The same, with the opposite of each: `NotBe` for `Be`. */
function withOpposites(result: string, table: Readonly<Record<string, string>>): Members {
  const opposites = Object.entries(table).map(([name, start]) => [`Not${name}`, `not.${start}`]);
  return assertions(result, { ...table, ...(Object.fromEntries(opposites) as typeof table) });
}

function chained(self: string, subject: string): Members {
  return {
    [`${self} And`]: "$this.and",
    [`${subject} Subject`]: "$this.subject!",
    ...withOpposites(self, {
      "BeNull()": "beNull(",
      "BeSameAs(object? expected)": "beSameAs($0",
    }),
    ...each(["BeOfType", "BeAssignableTo"], (name) => ({
      ...assertions(`Found<${self}, R>`, { [`${name}<R>()`]: `${camelCase(name)}($type` }),
      ...assertions("void", { [`Not${name}<R>()`]: `not.${camelCase(name)}($type` }),
      [`void ${name}(Type type)`]: withTypeOf(0, `$this.${camelCase(name)}($type)`),
    })),
  };
}

function equivalents(self: string, expectations: readonly string[]): Members {
  const options = "Func<EquivalencyOptions, EquivalencyOptions> config";
  return each(expectations, (expectation) =>
    each(["", ", string because, params object[] becauseArgs", `, ${options}`], (rest) => ({
      [`${self} BeEquivalentTo<E>(${expectation} expectation${rest})`]:
        equivalence("beEquivalentTo"),
      [`${self} NotBeEquivalentTo<E>(${expectation} expectation${rest})`]:
        equivalence("not.beEquivalentTo"),
    })),
  );
}

const ORDERS = {
  GreaterThan: "greaterThan",
  GreaterThanOrEqualTo: "atLeast",
  GreaterOrEqualTo: "atLeast",
  LessThan: "lessThan",
  LessThanOrEqualTo: "atMost",
  LessOrEqualTo: "atMost",
};
const TIMES = {
  After: "greaterThan",
  OnOrAfter: "atLeast",
  Before: "lessThan",
  OnOrBefore: "atMost",
};

const values: Members = {
  ...chained("ObjectAssertions", "object"),
  ...equivalents("ObjectAssertions", ["E"]),
  ...withOpposites("ObjectAssertions", {
    "Be(object? expected)": "be($0",
    "BeApproximately(object expected, object precision)": "beApproximately($0, $1",
    "BeCloseTo(object nearby, object precision)": "beApproximately($0, $1",
    "BeInRange(object low, object high)": "satisfy(@Is.inRange($0, $1)",
  }),
  ...assertions("ObjectAssertions", {
    "BeTrue()": "beTrue(",
    "BeFalse()": "beFalse(",
    "HaveValue()": "not.beNull(",
    "NotHaveValue()": "beNull(",
    "BePositive()": "satisfy(@Is.greaterThan(0)",
    "BeNegative()": "satisfy(@Is.lessThan(0)",
    "BeNaN()": "be(NaN",
    ...Object.fromEntries(
      Object.entries({ ...ORDERS, ...TIMES }).map(([name, method]) => [
        `Be${name}(object expected)`,
        `satisfy(@Is.${method}($0)`,
      ]),
    ),
  }),
  "ObjectAssertions Match<R>(Func<R, bool> predicate)": "$this.satisfy(@Is.satisfying<$R>($0))",
  "ObjectAssertions BeOneOf(params object?[] values)": "$this.beOneOf($0)",
};

const emptiness = { "BeEmpty()": "beEmpty(", "BeNullOrEmpty()": "beNullOrEmpty(" };

const strings: Members = {
  ...chained("StringAssertions", "string"),
  ...withOpposites("StringAssertions", {
    ...emptiness,
    "Be(string? expected)": "be($0",
    "BeEquivalentTo(string? expected)": "satisfy(@Is.equalTo($0).ignoreCase",
    "Contain(string expected)": "contain($0",
    "ContainEquivalentOf(string expected)": "satisfy(@Does.contain($0).ignoreCase",
    "StartWith(string expected)": "satisfy(@Does.startWith($0)",
    "EndWith(string expected)": "satisfy(@Does.endWith($0)",
    "Match(string wildcardPattern)": "match($0",
    "MatchRegex(string pattern)":
      "satisfy(@Is.satisfying<string>((text) => new @Regex($0).isMatch(text))",
    "BeNullOrWhiteSpace()": "satisfy(@Is.satisfying<string>(@isNullOrWhiteSpace)",
  }),
  ...assertions("StringAssertions", { "HaveLength(int expected)": "haveCount($0" }),
  "StringAssertions ContainAll(params string[] values)":
    "$0.reduce((text, part) => text.contain(part), $this)",
  "StringAssertions BeOneOf(params string?[] values)": "$this.beOneOf($0)",
};

function collections(self: string, item: string): Members {
  const matching = `Func<${item}, bool> predicate`;
  const list = `IEnumerable<${item}>`;
  return {
    ...chained(self, list),
    ...equivalents(self, ["IEnumerable<E>"]),
    [`${self} BeEquivalentTo(params ${item}[] expectations)`]: equivalence("beEquivalentTo"),
    [`${self} AllBeEquivalentTo<E>(E expectation)`]: equivalence("allBeEquivalentTo"),
    ...withOpposites(self, {
      ...emptiness,
      "HaveCount(int expected)": "haveCount($0",
      [`Equal(${list} expected)`]: "equal($0",
      [`Contain(${item} expected)`]: "contain($0",
      [`Contain(${list} expected)`]: "containAll($0",
      [`ContainInOrder(${list} expected)`]: "containInOrder($0",
      [`BeSubsetOf(${list} superset)`]: "satisfy(@Is.subsetOf($0)",
    }),
    ...assertions(self, {
      [`OnlyContain(${matching})`]: "onlyContain($0",
      "OnlyHaveUniqueItems()": "onlyHaveUniqueItems(",
      "NotContainNulls()": "not.contain(undefined",
      [`HaveSameCount<E>(IEnumerable<E> other)`]: "haveCount([...$0].length",
      ...Object.fromEntries(
        Object.entries(ORDERS).map(([name, method]) => [
          `HaveCount${name}(int expected)`,
          `satisfy(@Has.property("Count").${method}($0)`,
        ]),
      ),
    }),
    ...assertions(`Found<${self}, ${item}>`, {
      [`Contain(${matching})`]: "containMatching($0",
      [`NotContain(${matching})`]: "not.containMatching($0",
      [`ContainSingle(${matching})`]: "containSingle($0",
    }),
    [`Found<${self}, ${item}> ContainSingle()`]: "$this.containSingle()",
    [`Found<${self}, ${item}> ContainSingle(string because)`]: "$this.containSingle(undefined, $0)",
    [`${self} Equal(params ${item}[] elements)`]: "$this.equal($0)",
    [`${self} ContainInOrder(params ${item}[] expected)`]: "$this.containInOrder($0)",
    [`${self} SatisfyRespectively(params Action<${item}>[] inspectors)`]:
      "$this.satisfyRespectively($0)",
    [`${self} ContainEquivalentOf<E>(E expectation)`]: equivalence("containEquivalentOf"),
    [`${self} NotContainEquivalentOf<E>(E unexpected)`]: equivalence("not.containEquivalentOf"),
    [`${self} AllBeOfType<R>()`]: typed("$this.satisfy(@Is.all.typeOf($type))"),
    [`${self} AllBeAssignableTo<R>()`]: typed("$this.satisfy(@Is.all.instanceOf($type))"),
    [`${self} HaveElementAt(int index, ${item} element)`]: "$this.haveElementAt($0, $1)",
    [`${self} StartWith(${item} element)`]: "$this.haveElementAt(0, $0)",
    [`${self} EndWith(${item} element)`]: "$this.haveElementAt(-1, $0)",
    [`${self} AllSatisfy(Action<${item}> inspector)`]: "$this.allSatisfy($0)",
    ...each(["Ascending", "Descending"], (order) => ({
      [`${self} BeIn${order}Order(string because = default)`]: `$this.beInOrder("${camelCase(order)}")`,
      [`${self} BeIn${order}Order<S>(Func<${item}, S> key)`]: `$this.beInOrder("${camelCase(order)}", $0)`,
    })),
  };
}

const DICTIONARY = "DictionaryAssertions<K, V>";

const dictionaries: Members = {
  ...collections(DICTIONARY, "KeyValuePair<K, V>"),
  ...assertions(`Found<${DICTIONARY}, V>`, {
    "ContainKey(K expected)": "containKey($0",
    "NotContainKey(K unexpected)": "not.containKey($0",
  }),
  ...withOpposites(DICTIONARY, { "Contain(K key, V value)": "contain([$0, $1]" }),
  ...withOpposites("void", {
    "ContainValue(V expected)": "containMatching((pair) => @Is.equalTo($0).matches(pair[1])",
  }),
  [`${DICTIONARY} Equal(IReadOnlyDictionary<K, V> expected)`]: "$this.satisfy(@Is.equalTo($0))",
};

function throwing(suffix: string, wrap: (result: string) => string): Members {
  return {
    ...assertions(wrap("ExceptionAssertions<E>"), {
      [`Throw${suffix}<E>()`]: `throw${suffix}($type`,
      [`ThrowExactly${suffix}<E>()`]: `throwExactly${suffix}($type`,
    }),
    ...assertions(suffix ? "Task" : "void", {
      [`NotThrow${suffix}()`]: `notThrow${suffix}(Error`,
      [`NotThrow${suffix}<E>()`]: `notThrow${suffix}($type`,
    }),
  };
}

const THROWN = "ExceptionAssertions<E>";

const extensions: Members = {
  ...all(
    [
      "static ObjectAssertions Should(this object? subject)",
      "static StringAssertions Should(this string? subject)",
      "static CollectionAssertions<T> Should<T>(this IEnumerable<T>? subject)",
      `static ${DICTIONARY} Should<K, V>(this IDictionary<K, V>? subject)`,
      `static ${DICTIONARY} Should<K, V>(this IReadOnlyDictionary<K, V>? subject)`,
      "static ActionAssertions Should(this Action subject)",
      "static AsyncAssertions Should(this Func<Task> subject)",
      "static AsyncAssertions<T> Should<T>(this Func<Task<T>> subject)",
      "static ActionAssertions<T> Should<T>(this Func<T> subject)",
    ],
    "@should($this)",
  ),
  ...all(
    [
      "static Action Invoking<T>(this T subject, Action<T> action)",
      "static Func<R> Invoking<T, R>(this T subject, Func<T, R> action)",
      "static Func<Task> Awaiting<T>(this T subject, Func<T, Task> action)",
    ],
    "() => $0($this)",
  ),
  "static R As<R>(this object? subject)": typed("@Assert.isInstance($type, $this) as $R"),
  ...each(["WithMessage", "WithParameterName"], (name) => ({
    [`static Task<${THROWN}> ${name}<E>(this Task<${THROWN}> task, string expected)`]: `$this.then((thrown) => thrown.${camelCase(name)}($0))`,
  })),
};

const SHOULD = "@Should<unknown>";

const types: readonly LibraryType[] = [
  { name: "AssertionExtensions", members: extensions },
  {
    name: "FluentActions",
    members: {
      "static Action Invoking(Action action)": "$0",
      "static Func<T> Invoking<T>(Func<T> func)": "$0",
      "static Func<Task> Awaiting(Func<Task> action)": "$0",
      "static Action Enumerating<T>(Func<IEnumerable<T>> enumerable)": "() => [...$0()]",
    },
  },
  {
    // The first failure ends the test, where a scope would go on to report the others.
    name: "Execution.AssertionScope",
    bases: ["IDisposable"],
    typescript: "{ dispose: () => void }",
    members: { "new(string context = default)": "{ dispose: () => {} }" },
  },
  { name: "ObjectAssertions", typescript: SHOULD, members: values },
  { name: "StringAssertions", typescript: SHOULD, members: strings },
  {
    name: "CollectionAssertions<T>",
    typescript: "@Should<Iterable<$T>>",
    members: collections("CollectionAssertions<T>", "T"),
  },
  { name: DICTIONARY, typescript: "@Should<Map<$K, $V>>", members: dictionaries },
  { name: "ActionAssertions", typescript: SHOULD, members: throwing("", (result) => result) },
  {
    name: "AsyncAssertions",
    typescript: SHOULD,
    members: throwing("Async", (result) => `Task<${result}>`),
  },
  {
    name: "ActionAssertions<T>",
    bases: ["ActionAssertions"],
    typescript: SHOULD,
    members: { "Found<object, T> NotThrow()": "$this.giveResult<$T>()" },
  },
  {
    name: "AsyncAssertions<T>",
    bases: ["AsyncAssertions"],
    typescript: SHOULD,
    members: { "Task<Found<object, T>> NotThrowAsync()": "$this.giveResultAsync<$T>()" },
  },
  {
    name: "Found<A, W>",
    typescript: "{ and: $A; which: $W }",
    members: {
      "A And": "$this.and",
      ...all(["W Which", "W Subject", "W WhoseValue"], "$this.which"),
    },
  },
  {
    name: THROWN,
    typescript: "@Thrown<$E>",
    members: {
      ...all(["E Which", "E And"], "$this.which"),
      ...assertions(THROWN, {
        "WithMessage(string pattern)": "withMessage($0",
        "WithParameterName(string paramName)": "withParameterName($0",
        "Where(Func<E, bool> condition)": "where($0",
      }),
      ...assertions("ExceptionAssertions<I>", {
        "WithInnerException<I>()": "withInnerException($type",
      }),
    },
  },
  {
    name: "EquivalencyOptions",
    typescript: "boolean",
    members: {
      "EquivalencyOptions WithStrictOrdering()": "true",
      "EquivalencyOptions WithoutStrictOrdering()": "false",
    },
  },
];

/** AwesomeAssertions is the same library under another name. */
export const fluentTypes = ["FluentAssertions", "AwesomeAssertions"].flatMap((namespace) =>
  types.map((type) => ({ ...type, name: `${namespace}.${type.name}` })),
);
