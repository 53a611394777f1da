import type { LibraryType } from "../contract.js";
import { all, NOTHING, sameNames } from "../entries.js";

export const diagnosticTypes: readonly LibraryType[] = [
  {
    name: "Stopwatch",
    typescript: "@Stopwatch",
    members: {
      "new()": "new @Stopwatch()",
      "static Stopwatch StartNew()": "new @Stopwatch().start()",
      ...sameNames(["void Start()", "void Stop()", "void Reset()"]),
      ...sameNames(["bool IsRunning", "TimeSpan Elapsed"]),
      "void Restart()": "$this.reset().start()",
      "long ElapsedMilliseconds": "Math.floor($this.elapsed.totalMilliseconds)",
    },
  },
  {
    // As in a Debug build with no debugger: an assertion is checked, and nobody sees what is written.
    name: "Debug",
    members: {
      "static void Assert(bool condition, string? message = default)": "@Assert.true($args)",
      "static void Fail(string? message)": "@Assert.fail($0)",
      ...all(
        ["Write", "WriteLine", "Print"].map(
          (name) => `static void ${name}(params object?[] values)`,
        ),
        NOTHING,
      ),
    },
  },
  {
    name: "GC",
    members: all(
      [
        "static void SuppressFinalize(object obj)",
        "static void KeepAlive(object? obj)",
        "static void Collect()",
      ],
      NOTHING,
    ),
  },
];
