import { Dice } from "./dice.js";
import { anyInteger, literal, type Scope } from "./expressions.js";
import { statement, within } from "./statements.js";
import { FEATURES } from "./types.js";

const TOOLS = `public static T Id<T>(T x) => x;
public static T Log<T>(T x) { Console.WriteLine($"log {x}"); return x; }
public static T? Maybe<T>(T x, bool has) where T : struct => has ? x : null;
public static void Swap<T>(ref T a, ref T b) { var held = a; a = b; b = held; }
public static void Give<T>(T x, out T y) => y = x;`;

function indented(text: string): string {
  let depth = 0;
  const lines = text.split("\n").filter((line) => line !== "");
  return lines
    .map((line) => "    ".repeat(line[0] === "}" ? --depth : line === "{" ? depth++ : depth) + line)
    .join("\n");
}

/** A valid program that ends and catches what it throws. `P<seed>.Program.Run()` starts it. */
export function generateProgram(seed: number): string {
  const dice = new Dice(seed, 0);
  const statics = dice.several(1, 3, () => ({ text: dice.name("Shared"), type: anyInteger(dice) }));
  const outer: Scope = { dice, places: statics, callables: [] };
  const features = dice.several(1, 2, () => dice.pick(FEATURES)(outer));
  const parts = dice.several(2, 3, () => {
    const scope = within(outer);
    const uses = dice.several(1, 2, () => dice.pick(features).use(scope));
    const rest = dice.several(2, 4, () => statement(scope, 1));
    const state = scope.places.map(({ text }) => `{${text}}`).join(" ");
    return `try\n{\n${[...uses, ...rest].join("\n")}\nConsole.WriteLine($"${state}");\n}
catch (Exception error) { Console.WriteLine(error.GetType().Name); }`;
  });
  return indented(`namespace P${seed}
{
using static P${seed}.Tools;
static class Tools
{
${statics.map(({ text, type }) => `public static ${type} ${text} = ${literal(dice, type)};`).join("\n")}
${TOOLS}
}
${features.map(({ declarations }) => declarations).join("\n")}
static class Program
{
public static void Run()
{
${parts.join("\n")}
}
}
}`);
}
