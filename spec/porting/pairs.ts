// The page is the only copy of the pairs. Each is a heading, then a `csharp`, a `ts` and a `json`
// block: both programs set `result`, and the JSON is what .NET gave for it.
import { Decimal } from "decimal.js";
import { readPage, textOf, type MarkdownNode } from "../docs/markdown.js";
import { evaluate } from "../docs/run.js";

export interface Pair {
  title: string;
  csharp: MarkdownNode;
  ts: MarkdownNode;
  json: MarkdownNode;
}

export const page = await readPage("docs/porting-examples.md");

const blocks = page.nodes.filter(({ type }) => type === "code");
const setupIn = (lang: string) =>
  blocks.find((block) => block.lang === lang && block.meta === "setup")!;

export const csharpSetup = setupIn("csharp");

export const pairs = readPairs();

function readPairs(): Pair[] {
  const sections: { title: string; code: MarkdownNode[] }[] = [];
  for (const node of page.nodes) {
    if (node.type === "heading") sections.push({ title: textOf(node), code: [] });
    if (node.type === "code" && node.meta !== "setup") sections.at(-1)!.code.push(node);
  }
  return sections
    .filter(({ code }) => code.length > 0)
    .map(({ title, code }) => {
      if (code.map(({ lang }) => lang).join() !== "csharp,ts,json") {
        throw new Error(`"${title}" in ${page.file} needs a csharp, a ts and a json block.`);
      }
      const [csharp, ts, json] = code;
      return { title, csharp, ts, json };
    });
}

/** The `result` of a pair's TypeScript, as JSON data. */
export async function runTypeScript({ ts }: Pair): Promise<unknown> {
  const source = `${setupIn("ts").value}\n${ts.value}\nexport default result;`;
  const { default: result } = await evaluate(source);
  return asJson(result);
}

/** A result in the shapes that .NET's JSON has. */
export function asJson(result: unknown): unknown {
  function asInDotnet(this: Record<string, unknown>, key: string, value: unknown) {
    if (Decimal.isDecimal(this[key])) return Number(value);
    return value instanceof Map ? Object.fromEntries(value) : (value ?? null);
  }
  return JSON.parse(JSON.stringify(result, asInDotnet));
}
