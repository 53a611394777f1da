// An example of the manual, as a whole program for the playground.
import ts from "typescript";
import { isModule } from "../../../playground/src/running/modules.js";

const NODE_GLOBALS = ["process", "Buffer", "require", "setImmediate"];

/**
 * The example, after as much of its page's setup as it uses. There is none for an example that
 * needs Node or another package, or that only declares things and so would show nothing.
 */
export function browserProgramOf(setup: string, example: string): string | undefined {
  const own = statementsOf(example);
  const borrowed = usedBy(own, statementsOf(setup));
  if (![...borrowed, ...own].every(runsInBrowser) || !own.some(givesValue)) return undefined;
  const opening = borrowed.map((statement) => statement.getFullText()).join("");
  return `${opening}\n\n${example}`.trim();
}

function statementsOf(code: string): readonly ts.Statement[] {
  return ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true).statements;
}

/** A statement that declares nothing, such as `rows.push(row)`, goes with the names it mentions. */
function usedBy(example: readonly ts.Statement[], setup: readonly ts.Statement[]): ts.Statement[] {
  const variables = new Set(setup.filter(ts.isVariableStatement).flatMap(declaredNames));
  const subjectsOf = (statement: ts.Statement): string[] => {
    const declared = declaredNames(statement);
    if (declared.length > 0) return declared;
    return mentionedNames(statement).filter((name) => variables.has(name));
  };

  const used = new Set<ts.Statement>();
  const wanted = new Set(example.flatMap(mentionedNames));
  for (const name of wanted) {
    for (const statement of setup.filter((each) => subjectsOf(each).includes(name))) {
      used.add(statement);
      for (const mentioned of mentionedNames(statement)) wanted.add(mentioned);
    }
  }
  return setup.filter((statement) => used.has(statement));
}

function declaredNames(statement: ts.Statement): string[] {
  if (ts.isImportDeclaration(statement)) return mentionedNames(statement);
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => mentionedNames(name));
  }
  const { name } = statement as ts.Statement & { readonly name?: ts.Node };
  return name ? mentionedNames(name) : [];
}

function mentionedNames(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isPropertyAccessExpression(node)) return mentionedNames(node.expression);
  if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name)) {
    return mentionedNames(node.initializer);
  }
  const names: string[] = [];
  node.forEachChild((child) => void names.push(...mentionedNames(child)));
  return names;
}

function runsInBrowser(statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement)) {
    return isModule((statement.moduleSpecifier as ts.StringLiteral).text);
  }
  return !mentionedNames(statement).some((name) => NODE_GLOBALS.includes(name));
}

function givesValue(statement: ts.Statement): boolean {
  const onlyDeclares = [
    ts.isImportDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isInterfaceDeclaration,
    ts.isFunctionDeclaration,
    ts.isClassDeclaration,
  ];
  return !onlyDeclares.some((isOfKind) => isOfKind(statement));
}
