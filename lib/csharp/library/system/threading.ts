// With one thread, nothing can come between the steps of an atomic operation.
import type { LibraryType, Members } from "../contract.js";
import { all, constant, each, forBigints, NOTHING, refused, sameNames } from "../entries.js";

const TOKEN = "CancellationToken cancellationToken = default";

const cancellation: readonly LibraryType[] = [
  {
    name: "CancellationToken",
    typescript: "@CancellationToken",
    default: "@CancellationToken.none",
    test: "$this instanceof @CancellationToken",
    members: {
      ...all(["new()", "static CancellationToken None"], "@CancellationToken.none"),
      "new(bool canceled)": ({ args, fill }) =>
        fill(
          args[0].constant === true
            ? "@CancellationTokenSource.cancelled()"
            : "$0 ? @CancellationTokenSource.cancelled() : @CancellationToken.none",
        ),
      ...sameNames([
        "bool IsCancellationRequested",
        "bool CanBeCanceled",
        "void ThrowIfCancellationRequested()",
        "CancellationTokenRegistration Register(Action callback)",
      ]),
      "bool operator ==(CancellationToken a, CancellationToken b)": "$0 === $1",
      "bool operator !=(CancellationToken a, CancellationToken b)": "$0 !== $1",
    },
  },
  {
    name: "CancellationTokenRegistration",
    bases: ["IDisposable"],
    typescript: "{ dispose: () => void }",
    members: {},
  },
  {
    name: "CancellationTokenSource",
    bases: ["IDisposable"],
    typescript: "@CancellationTokenSource",
    members: {
      ...all(["new()", "new(int millisecondsDelay)"], "new @CancellationTokenSource($args)"),
      "new(TimeSpan delay)": "new @CancellationTokenSource($0.totalMilliseconds)",
      "static CancellationTokenSource CreateLinkedTokenSource(params CancellationToken[] tokens)":
        "@CancellationTokenSource.linked($0)",
      ...sameNames([
        "CancellationToken Token",
        "bool IsCancellationRequested",
        "void Cancel()",
        "void CancelAfter(int millisecondsDelay)",
      ]),
      "void CancelAfter(TimeSpan delay)": "$this.cancelAfter($0.totalMilliseconds)",
      "Task CancelAsync()": "Promise.resolve($this.cancel())",
    },
  },
];

function completion(task: string, result: string): Members {
  return {
    [`${task} Task`]: "$this.task",
    ...each(
      [
        ["void Set", "set"],
        ["bool TrySet", "trySet"],
      ],
      ([head, set]) => ({
        [`${head}Result(${result})`]: `$this.${set}(() => ${result ? "$0" : "{}"})`,
        [`${head}Exception(Exception exception)`]: `$this.${set}(() => @raise($0))`,
        [`${head}Canceled()`]: `$this.${set}(() => @raise(new @TaskCanceledError()))`,
      }),
    ),
  };
}

const waiting: readonly LibraryType[] = [
  {
    name: "TaskCompletionSource",
    typescript: "@TaskCompletionSource",
    members: { "new()": "new @TaskCompletionSource()", ...completion("Task", "") },
  },
  {
    name: "TaskCompletionSource<T>",
    typescript: "@TaskCompletionSource<$T>",
    members: { "new()": "new @TaskCompletionSource<$T>()", ...completion("Task<T>", "T result") },
  },
  {
    name: "SemaphoreSlim",
    bases: ["IDisposable"],
    typescript: "@Semaphore",
    members: {
      "new(int initialCount, int maxCount = default)": "new @Semaphore($0)",
      [`Task WaitAsync(${TOKEN})`]: "$this.wait($args)",
      ...sameNames(["int CurrentCount", "int Release(int releaseCount = default)"]),
      "void Wait()": refused("JavaScript cannot wait in place. Use await and WaitAsync."),
    },
  },
  {
    name: "Timeout",
    members: {
      "static int Infinite": constant(-1),
      "static TimeSpan InfiniteTimeSpan": "@TimeSpan.fromMilliseconds(-1)",
    },
  },
];

const interlocked: Members = {
  "static int Increment(ref int location)": "$0 = ($0 + 1) | 0",
  "static int Decrement(ref int location)": "$0 = ($0 - 1) | 0",
  "static int Add(ref int location, int value)": "$0 = ($0 + $1) | 0",
  "static long Increment(ref long location)": forBigints("$0 = @long($0 + 1n)", "$0 += 1"),
  "static long Decrement(ref long location)": forBigints("$0 = @long($0 - 1n)", "$0 -= 1"),
  "static long Add(ref long location, long value)": forBigints("$0 = @long($0 + $1)", "$0 += $1"),
  "static long Read(ref long location)": forBigints("$0"),
  "static T Exchange<T>(ref T location, T value)": "[$0, ($0 = $1)][0]",
  "static T CompareExchange<T>(ref T location, T value, T comparand)":
    "[$0, ($0 = $0 === $2 ? $1 : $0)][0]",
};

export const threadingTypes: readonly LibraryType[] = [
  ...cancellation,
  ...waiting,
  { name: "Interlocked", members: interlocked },
  {
    name: "Volatile",
    members: {
      "static T Read<T>(ref T location)": "$0",
      "static void Write<T>(ref T location, T value)": "$0 = $1",
    },
  },
  { name: "Lock", typescript: "unknown", members: { "new()": "@newObject()" } },
  {
    name: "ReaderWriterLockSlim",
    typescript: "unknown",
    members: {
      "new()": "@newObject()",
      ...each(["Read", "Write", "UpgradeableRead"], (kind) =>
        all([`void Enter${kind}Lock()`, `void Exit${kind}Lock()`, "void Dispose()"], NOTHING),
      ),
    },
  },
  {
    // One after another is among the orders that .NET may choose.
    name: "Parallel",
    members: {
      "static void For(int fromInclusive, int toExclusive, Action<int> body)":
        "@Enumerable.range($0, Math.max($1 - $0, 0)).forEach((index) => $2(index))",
      "static void ForEach<T>(IEnumerable<T> source, Action<T> body)":
        "[...$0].forEach((item) => $1(item))",
    },
  },
];
