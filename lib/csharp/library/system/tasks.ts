import type { LibraryType } from "../contract.js";
import { all, refused } from "../entries.js";

const BLOCKS = refused("JavaScript cannot wait for a task in place. Use await.");
const THREADS = refused("Threads are not translated. Call the function, and await what it gives.");

const TOKEN = "CancellationToken cancellationToken = default";

export const taskTypes: readonly LibraryType[] = [
  {
    name: "Task",
    typescript: "Promise<void>",
    members: {
      "static Task CompletedTask": "Promise.resolve()",
      "static Task<T> FromResult<T>(T result)": "Promise.resolve($0)",
      "static Task<T[]> WhenAll<T>(IEnumerable<Task<T>> tasks)": "Promise.all($0)",
      "static Task<T[]> WhenAll<T>(params Task<T>[] tasks)": "Promise.all($0)",
      ...all(
        [
          "static Task WhenAll(IEnumerable<Task> tasks)",
          "static Task WhenAll(params Task[] tasks)",
        ],
        "Promise.all($0).then(() => {})",
      ),
      [`static Task Delay(int millisecondsDelay, ${TOKEN})`]: "@delay($args)",
      "static Task Delay(TimeSpan delay)": "@delay($0.totalMilliseconds)",
      "static Task Delay(TimeSpan delay, CancellationToken cancellationToken)":
        "@delay($0.totalMilliseconds, $1)",
      "static Task FromException(Exception exception)": "Promise.reject<void>($0)",
      "static Task<T> FromException<T>(Exception exception)": "Promise.reject<$T>($0)",
      // The work starts once its caller waits, which is among the orders that .NET may choose.
      ...all(
        [
          "static Task Run(Action action)",
          "static Task Run(Func<Task> work)",
          "static Task<T> Run<T>(Func<T> work)",
          "static Task<T> Run<T>(Func<Task<T>> work)",
        ],
        "Promise.resolve().then($0)",
      ),
      "Task AsTask()": "$this",
      "static Task Yield()": "Promise.resolve()",
      "Task ConfigureAwait(bool continueOnCapturedContext)": "$this",
      "static object Factory": THREADS,
      ...all(
        ["void Wait()", "object GetAwaiter()", "static void WaitAll(params object[] tasks)"],
        BLOCKS,
      ),
    },
  },
  {
    name: "Task<T>",
    bases: ["Task"],
    typescript: "Promise<$T>",
    members: {
      "Task<T> ConfigureAwait(bool continueOnCapturedContext)": "$this",
      "Task<T> AsTask()": "$this",
      "new(T result)": "Promise.resolve($0)",
      "T Result": BLOCKS,
    },
  },
];
