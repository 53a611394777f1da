// Moq's mocks of interfaces.
import type { LibraryType, Members } from "../contract.js";
import { all, each } from "../entries.js";
import { mock } from "./shapes.js";

const CALLBACKS = [[], ["A"], ["A", "B"], ["A", "B", "C"], ["A", "B", "C", "D"]];
const generic = (types: readonly string[]): string =>
  types.length > 0 ? `<${types.join(", ")}>` : "";

const setup: Members = {
  ...each(CALLBACKS, (types) => ({
    [`Setup<R> Returns${generic(types)}(Func${generic([...types, "R"])} answer)`]:
      "$this.answers($0)",
    [`Setup<R> Callback${generic(types)}(Action${generic(types)} callback)`]: "$this.callback($0)",
  })),
  "Setup<R> Returns(R value)": "$this.returns($0)",
  "Setup<R> Throws(Exception exception)": "$this.throws($0)",
};

const times: Members = {
  ...each(
    Object.entries({ Never: "0, 0", Once: "1, 1", AtMostOnce: "0, 1", AtLeastOnce: "1, Infinity" }),
    ([name, range]) => ({
      [`static Times ${name}()`]: `[${range}]`,
    }),
  ),
  "static Times Exactly(int callCount)": "[$0, $0]",
  "static Times AtLeast(int callCount)": "[$0, Infinity]",
  "static Times AtMost(int callCount)": "[0, $0]",
};

const types: readonly LibraryType[] = [
  {
    name: "Mock<T>",
    typescript: "@Mock<$T>",
    members: {
      "new()": mock,
      "T Object": "$this.object",
      ...all(
        [
          "Setup<R> Setup<R>(Func<T, R> expression)",
          "Setup<R> SetupGet<R>(Func<T, R> expression)",
          "Setup<object> Setup(Action<T> expression)",
        ],
        "$this.setup($0)",
      ),
      ...each(["Verify<R>(Func<T, R>", "Verify(Action<T>"], (start) => ({
        [`void ${start} expression, Times times = default)`]: "$this.verify($args)",
        [`void ${start} expression, Func<Times> times)`]: "$this.verify($0, $1())",
      })),
    },
  },
  { name: "Setup<R>", typescript: "unknown", members: setup },
  {
    name: "ReturnsExtensions",
    members: {
      "static Setup<Task<R>> ReturnsAsync<R>(this Setup<Task<R>> setup, R value)":
        "$this.returns(Promise.resolve($0))",
      "static Setup<R> ThrowsAsync<R>(this Setup<R> setup, Exception exception)":
        "$this.answers(() => Promise.reject($0))",
    },
  },
  { name: "Times", typescript: "number[]", members: times },
  {
    name: "It",
    members: {
      "static T IsAny<T>()": "@Mock.matching<$T>()",
      "static T IsNotNull<T>()": "@Mock.matching<$T>((value) => value != null)",
      "static T Is<T>(Func<T, bool> match)": "@Mock.matching<$T>($0)",
    },
  },
];

export const moqTypes = types.map((type) => ({ ...type, name: `Moq.${type.name}` }));
