// Turns TypeScript into the body of an async function that reports its statements' values.
// Every line keeps its number.
import {
  parse,
  type Expression,
  type ExpressionStatement,
  type ImportDeclaration,
  type Node,
  type Program,
} from "acorn";
import { ancestor, recursive } from "acorn-walk";
import { transform } from "sucrase";
import { isModule, refusedImport } from "../running/modules.js";

/** The name by which compiled code knows its `Reporter`. */
export const REPORTER = "$playground";
/** And its `Progress`. */
export const PROGRESS = "$progress";

export interface Statement {
  readonly line: number;
  readonly code: string;
  /** Whether a comment states its result, as in the manual: `// => 3` or `// throws`. */
  readonly isStated: boolean;
}

/** `statement` is an index into the script's `statements`. */
export interface Reporter {
  gave(statement: number, value: unknown): void;
  threw(statement: number, error: unknown): void;
}

export interface Script {
  readonly body: string;
  readonly statements: readonly Statement[];
}

type Edit = readonly [start: number, end: number, text: string];

const STATED = /^\s*\/\/\s*(=>|throws\b)/;
const VOID_CALL = /^(log|write|writeLine|push|unshift|splice|set|clear|forEach)$/;

export function compile(code: string, declaresResult: boolean): Script {
  const text = transform(code, { transforms: ["typescript"], disableESTransforms: true }).code;
  const program = parse(text, { ecmaVersion: "latest", sourceType: "module", locations: true });
  const statements: Statement[] = [];
  const add = ({ start, end, loc }: Node, isStated: boolean): number =>
    statements.push({ line: loc!.start.line, code: text.slice(start, end), isStated }) - 1;

  const { openings, closings } = progressEdits(program);
  const endings: Edit[] = [];
  for (const statement of expressionStatements(program)) {
    const { start, end } = statement;
    const stated = STATED.exec(text.slice(end, end + 200))?.[1];
    const index = add(statement, stated !== undefined);
    const [before, after] =
      stated === "throws"
        ? ["try {", `} catch (error) {${REPORTER}.threw(${index}, error);}`]
        : ["", ""];
    openings.push([start, start, `${before}${REPORTER}.gave(${index}, (`]);
    endings.push([text[end - 1] === ";" ? end - 1 : end, end, `));${after}`]);
  }

  // Where edits meet, what ends there comes before what starts there.
  let body = applied([...moduleEdits(program, text), ...endings, ...closings, ...openings], text);
  const declared = declaresResult ? resultDeclaration(program) : undefined;
  if (declared) body += `\n${REPORTER}.gave(${add(declared.node, false)}, ${declared.name});`;
  return { body, statements };
}

/** The source of a compiled function, as it was typed. */
export function asTyped(source: string): string {
  return source.replace(/\/\*<\*\/.*?\/\*>\*\//g, "");
}

/** Each top-level statement says that it starts, and each loop counts its laps. */
function progressEdits(program: Program): { openings: Edit[]; closings: Edit[] } {
  const added = (at: number, text: string): Edit => [at, at, `/*<*/${text}/*>*/`];
  const starts = program.body.map(({ start, loc }) =>
    added(start, `;${PROGRESS}.at(${loc!.start.line});`),
  );
  const [openings, closings]: Edit[][] = [[], []];
  const visit = (loop: Node & { body: Node }, _: unknown, ancestors: Node[]): void => {
    // `continue` needs its label to stay on the loop.
    const parent = ancestors.findLastIndex(
      (node) => node !== loop && node.type !== "LabeledStatement",
    );
    const { start, end } = ancestors[parent + 1];
    // Inner loops come first, and where two meet, the outer must open first.
    openings.unshift(
      added(start, `{const $lap = ${PROGRESS}.loop(${loop.loc!.start.line});`),
      added(loop.body.start, "{$lap();"),
    );
    closings.push(added(loop.body.end, "}"), added(end, "}"));
  };
  ancestor(program, {
    WhileStatement: visit,
    DoWhileStatement: visit,
    ForStatement: visit,
    ForOfStatement: visit,
  });
  return { openings: [...starts, ...openings], closings };
}

/** Those outside any function or class. */
function expressionStatements(program: Program): ExpressionStatement[] {
  const found: ExpressionStatement[] = [];
  recursive(program, undefined, {
    Function() {},
    Class() {},
    ExpressionStatement: (statement) => void (statement.directive ?? found.push(statement)),
  });
  return found;
}

/** The variable that the last statement declares, or else the one called `result`. */
function resultDeclaration({ body }: Program): { node: Node; name: string } | undefined {
  const variables = body.flatMap((node) =>
    node.type === "VariableDeclaration"
      ? node.declarations.flatMap(({ id }) =>
          id.type === "Identifier" ? [{ node, name: id.name }] : [],
        )
      : [],
  );
  const last = body.findLast(({ type }) => !/^(Function|Class)Declaration$/.test(type));
  if (last?.type === "ExpressionStatement" && !isVoidInCSharp(last.expression)) return undefined;
  return (
    variables.findLast(({ node }) => node === last) ??
    variables.find(({ name }) => name === "result")
  );
}

function isVoidInCSharp(expression: Expression): boolean {
  if (expression.type !== "CallExpression") return false;
  const { callee } = expression;
  const method = callee.type === "MemberExpression" ? callee.property : callee;
  return method.type === "Identifier" && VOID_CALL.test(method.name);
}

/** Imports become calls of `require` at the top, and the word `export` goes. */
function moduleEdits({ body }: Program, text: string): Edit[] {
  const blank = (start: number, end: number): Edit => [
    start,
    end,
    `;${text.slice(start, end).replace(/./g, "")}`,
  ];
  return body.flatMap((node): Edit[] => {
    if (node.type === "ImportDeclaration")
      return [[0, 0, required(node)], blank(node.start, node.end)];
    if (node.type === "ExportDefaultDeclaration")
      return [blank(node.start, node.declaration.start)];
    if (node.type !== "ExportNamedDeclaration") return [];
    return [blank(node.start, node.declaration?.start ?? node.end)];
  });
}

function required({ specifiers, source }: ImportDeclaration): string {
  const name = String(source.value);
  if (!isModule(name)) throw Object.assign(refusedImport(name), { loc: source.loc!.start });
  const module = `(await require(${source.raw}))`;
  const bindings = specifiers.map((specifier) => {
    const { name } = specifier.local;
    if (specifier.type === "ImportNamespaceSpecifier") return `const ${name} = ${module};`;
    if (specifier.type === "ImportDefaultSpecifier") return `const ${name} = ${module}.default;`;
    const { imported } = specifier;
    const key = imported.type === "Identifier" ? imported.name : imported.value;
    return `const ${name} = ${module}[${JSON.stringify(key)}];`;
  });
  return bindings.join("") || `void ${module};`;
}

function applied(edits: readonly Edit[], text: string): string {
  let result = "";
  let position = 0;
  for (const [start, end, replacement] of edits.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += text.slice(position, start) + replacement;
    position = end;
  }
  return result + text.slice(position);
}
