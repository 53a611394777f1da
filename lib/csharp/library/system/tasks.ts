import type { LibraryType } from "../../types/tables.js";
import { all, refused } from "../entries.js";

const BLOCKS = refused("JavaScript cannot wait for a task in place. Use await.");
const THREADS = refused("Threads are not translated. Call the function, and await what it gives.");

function tasks(name: string): LibraryType[] {
  return [
    {
      name,
      typescript: "Promise<void>",
      members: {
        [`static ${name} CompletedTask`]: "Promise.resolve()",
        [`static ${name}<T> FromResult<T>(T result)`]: "Promise.resolve($0)",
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
        [`${name} ConfigureAwait(bool continueOnCapturedContext)`]: "$this",
        ...all(["static Task Run(object work)", "static object Factory"], THREADS),
        ...all(
          ["void Wait()", "object GetAwaiter()", "static void WaitAll(params object[] tasks)"],
          BLOCKS,
        ),
      },
    },
    {
      name: `${name}<T>`,
      bases: [name],
      typescript: "Promise<$T>",
      members: {
        [`${name}<T> ConfigureAwait(bool continueOnCapturedContext)`]: "$this",
        "T Result": BLOCKS,
      },
    },
  ];
}

export const taskTypes: readonly LibraryType[] = [...tasks("Task"), ...tasks("ValueTask")];
