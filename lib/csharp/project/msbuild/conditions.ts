import { folderOf } from "../paths.js";
import { compareVersions } from "./frameworks.js";
import { endOfProperty, expand, locate, Unevaluated, type Scope } from "./properties.js";

const MAX_PARTS = 500;
const TRUTHS = new Map([
  ...["true", "on", "yes"].map((word) => [word, true] as const),
  ...["false", "off", "no"].map((word) => [word, false] as const),
]);

const COMPARISONS = new Map<string, (left: string, right: string) => boolean>([
  ["==", (left, right) => left.toLowerCase() === right.toLowerCase()],
  ["!=", (left, right) => left.toLowerCase() !== right.toLowerCase()],
  ["<", (left, right) => compareVersions(left, right) < 0],
  ["<=", (left, right) => compareVersions(left, right) <= 0],
  [">", (left, right) => compareVersions(left, right) > 0],
  [">=", (left, right) => compareVersions(left, right) >= 0],
]);

function endOfPart(text: string, start: number): number {
  if (text.startsWith("$(", start)) return endOfProperty(text, start);
  if (text[start] !== "'") return start + /[=!<>]=|[\w.-]+|[^]/.exec(text.slice(start))![0].length;
  // A property within quotes may have quotes of its own.
  for (let end = start + 1; end < text.length;) {
    if (text[end] === "'") return end + 1;
    end = text.startsWith("$(", end) ? endOfProperty(text, end) : end + 1;
  }
  throw new Unevaluated(text);
}

function split(text: string): string[] {
  const parts: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = endOfPart(text, start);
    if (text[start].trim()) parts.push(text.slice(start, end));
  }
  return parts;
}

/** Put off, so that what `and` and `or` do not need is not worked out. */
type Test = () => boolean;

/** Whether a `Condition` attribute holds. */
export function holds(scope: Scope, condition: string): boolean {
  const parts = split(condition).reverse();
  const fail = (): never => {
    throw new Unevaluated(condition.trim());
  };
  const accept = (word: string): boolean => parts.at(-1)?.toLowerCase() === word && !!parts.pop();
  const valueOf = (part: string): string => expand(scope, part.replace(/^'|'$/g, ""));
  const closed = (test: Test): Test => (accept(")") ? test : fail());

  function single(): Test {
    if (accept("(")) return closed(either());
    if (accept("!")) {
      const test = single();
      return () => !test();
    }
    if (accept("exists") && accept("(")) {
      const path = parts.pop() ?? fail();
      const exists = (text: string): boolean =>
        text !== "" && scope.folders.find(locate(folderOf(scope.project), text)) !== undefined;
      return closed(() => exists(valueOf(path)));
    }
    const left = parts.pop() ?? fail();
    const compare = COMPARISONS.get(parts.at(-1) ?? "");
    if (!compare) return () => TRUTHS.get(valueOf(left).toLowerCase()) ?? fail();
    parts.pop();
    const right = parts.pop() ?? fail();
    return () => compare(valueOf(left), valueOf(right));
  }

  function both(): Test {
    const tests = [single()];
    while (accept("and")) tests.push(single());
    return () => tests.every((test) => test());
  }

  function either(): Test {
    const tests = [both()];
    while (accept("or")) tests.push(both());
    return () => tests.some((test) => test());
  }

  if (parts.length === 0) return true;
  const test = parts.length > MAX_PARTS ? fail() : either();
  return parts.length > 0 ? fail() : test();
}
