import type { LibraryType } from "../contract.js";
import { all, refused } from "../entries.js";

const BLOCKS = refused("JavaScript cannot wait for a task in place. Use await.");
const THREADS = refused("Threads are not translated. Call the function, and await what it gives.");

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
      "static Task Delay(int millisecondsDelay)": "@delay($0)",
      "static Task Delay(TimeSpan delay)": "@delay($0.totalMilliseconds)",
      "static Task Yield()": "Promise.resolve()",
      "Task ConfigureAwait(bool continueOnCapturedContext)": "$this",
      ...all(["static Task Run(object work)", "static object Factory"], THREADS),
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
      "T Result": BLOCKS,
    },
  },
];
