// Compares what the binder makes of each expression with what Roslyn makes of it.
import type { Body } from "../../../lib/csharp/bound/program.js";
import type { Origin } from "../../../lib/csharp/bound/symbols.js";
import type { Expression } from "../../../lib/csharp/bound/tree.js";
import { is } from "../../../lib/csharp/bound/types.js";
import { visit } from "../../../lib/csharp/bound/walk.js";
import type { Report } from "../../../lib/csharp/diagnostics.js";
import type { Meaning, Meanings } from "../harness/host.js";
import { bindFiles, type File, nameOf } from "./bound.js";

export interface Finding {
  file: File;
  start: number;
  text: string;
}

export interface Comparison {
  agreed: number;
  /** Those that depend on something that Roslyn was not given, or that the tables lack. */
  unknown: number;
  differences: Finding[];
  /** Reports that blame the C#, in members that Roslyn accepts. */
  falseAlarms: Finding[];
  /** What the tables lack. */
  gaps: Finding[];
}

/** The tables have one type for several of .NET's that translate alike. */
const STAND_INS: [RegExp, string][] = [
  [/\bValueTask\b/g, "Task"],
  [/\bI(Ordered)?Queryable\b/g, "I$1Enumerable"],
];

const asInTables = (name: string) =>
  STAND_INS.reduce((text, [pattern, standIn]) => text.replace(pattern, standIn), name);

const isGap = ({ code, message }: Report) =>
  /^(?:untranslated|unsupported-|depends-)/.test(code) || message.includes("translated");

/** The bodies of one file, and the nodes at each span: conversions first, and what they convert last. */
class Nodes {
  readonly bySpan = new Map<string, Expression[]>();
  /** Among the empty statements are the calls that `[Conditional]` leaves out. */
  readonly dropped: Origin[] = [];
  readonly spoiled: { span: Origin; errors: readonly Report[] }[] = [];

  add(body: Body, span: Origin): void {
    if (body.errors.length > 0) this.spoiled.push({ span, errors: body.errors });
    for (const root of [body.chained, body.code].filter(Boolean)) {
      visit(root, (node) => {
        if (node.kind === "empty") this.dropped.push(node.syntax);
        if (!("type" in node) || node.kind === "placeholder") return;
        const key = `${node.syntax.start}-${node.syntax.end}`;
        this.bySpan.set(key, [...(this.bySpan.get(key) ?? []), node]);
      });
    }
  }
}

function hasConstant({ constant, type }: Expression, expected: string): boolean {
  if (typeof constant === "number") return Object.is(constant, Number(expected));
  if (typeof constant !== "string") return String(constant) === expected;
  return (is(type, "char") ? constant.charCodeAt(0) : constant.length) === Number(expected);
}

function hasTarget(node: Expression, { name, declaration }: Meaning["target"]): boolean {
  const symbol = "method" in node && node.method?.symbol;
  if (!symbol) return false;
  if (!declaration) return !symbol.file && symbol.name === name;
  return `${symbol.file?.path}:${symbol.syntax?.end}` === declaration;
}

function differenceOf(theirs: Meaning, nodes: Expression[]): string | undefined {
  const { type, converted, constant, target } = theirs;
  const types = nodes.map((node) => nameOf(node.type));
  const [own, final] = [type ?? converted, converted ?? type].map(asInTables);
  // What has no type of its own, as `null` or `(1, 2)`, is bound as it is, or as what it becomes.
  const hasType = types.includes(own) || (type === null && types.includes("null"));
  if (!hasType && !(nodes.at(-1)?.kind === "tuple" && types.includes(final)))
    return `is ${own}, not ${types.at(-1) ?? "missing"}`;
  if (target && !nodes.some((node) => hasTarget(node, target)))
    return `calls ${target.name} ${target.declaration ?? "of the library"}`;
  if (constant !== null && !nodes.some((node) => hasConstant(node, constant)))
    return `is the constant ${constant}, not ${nodes.at(-1).constant}`;
  const isNumeric = /^(?:s?byte|u?(?:short|int|long)|float|double|decimal)$/.test(final);
  return isNumeric && !types.includes(final) ? `becomes ${final}, not ${types[0]}` : undefined;
}

export function compare(files: File[], meanings: Meanings[]): Comparison {
  const program = bindFiles(files);
  const nodesIn = new Map(files.map(({ path }) => [path, new Nodes()]));
  for (const { source, main } of program.files)
    if (main) nodesIn.get(source.path).add(main, source.syntax);
  const visitType = (type) => {
    for (const member of type.members) {
      const holders = [member, member.getter, member.setter, ...(member.parameters ?? [])];
      for (const holder of holders.filter((each) => program.bodies.has(each)))
        nodesIn.get(member.file.path).add(program.bodies.get(holder), holder.syntax);
    }
    type.nested.forEach(visitType);
  };
  for (const { types } of program.files) types.forEach(visitType);

  const result: Comparison = { agreed: 0, unknown: 0, differences: [], falseAlarms: [], gaps: [] };
  files.forEach((file, index) => {
    const { expressions, errors } = meanings[index];
    const { bySpan, spoiled, dropped } = nodesIn.get(file.path);
    const holds = (span: Origin, { start }: { start: number }) =>
      span.start <= start && start < span.end;
    const bound = program.files.find(({ source }) => source.path === file.path);
    const isRejected = (report: Report) => {
      const span = spoiled.findLast((each) => holds(each.span, report))?.span;
      return errors.some((error) => (span ? holds(span, error) : true));
    };
    const alarms = new Set<Report>();
    for (const report of bound?.reports ?? []) {
      if (/^(?:depends-on-error|guessed-type|ignored-attribute)$/.test(report.code)) continue;
      const finding = { file, start: report.start, text: `${report.code}: ${report.message}` };
      if (isGap(report) || /^unknown-(?:type|name)/.test(report.code)) result.gaps.push(finding);
      else if (!isRejected(report)) {
        result.falseAlarms.push(finding);
        alarms.add(report);
      }
    }
    for (const theirs of expressions) {
      if (dropped.some((span) => holds(span, theirs))) continue;
      const nodes = bySpan.get(`${theirs.start}-${theirs.end}`) ?? [];
      const difference = differenceOf(theirs, nodes);
      const around = spoiled.filter(({ span }) => holds(span, theirs));
      const isLost = nodes.length === 0 || nodes.some((node) => nameOf(node.type).includes("!"));
      const isExcused =
        !bound ||
        (around.length > 0 && !around.some((each) => each.errors.some((e) => alarms.has(e))));
      if (`${theirs.type}${theirs.converted}`.includes("!")) result.unknown++;
      else if (!difference) result.agreed++;
      else if (isLost && (isExcused || nodes.length > 0)) result.unknown++;
      else {
        const code = file.text.slice(theirs.start, theirs.end).replace(/\s+/g, " ").slice(0, 70);
        result.differences.push({ file, start: theirs.start, text: `${difference}: ${code}` });
      }
    }
  });
  return result;
}
