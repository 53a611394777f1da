// Random C# expressions, rich in the places where the grammar is ambiguous. Operands are joined
// without added parentheses, so that precedence decides the tree.
import fc from "fast-check";

const OPERATORS = "+ - * / % & | ^ << >> >>> < <= > >= == != && || ??".split(" ");
const ASSIGNMENTS = "= += ??= >>= >>>= <<= |=".split(" ");

/** For each rule, its forms. In a form, `«rule»` stands for one of that rule's own. */
const GRAMMAR: Record<string, string[]> = {
  name: ["a", "b", "size", "page", "T", "Item", "@class", "value", "é"],
  fresh: ["x", "y", "n", "_"],
  literal: [
    ...[
      "1",
      "0x_FF",
      "2147483648",
      "5000000000",
      "1u",
      "2L",
      "3ul",
      "1.5",
      ".5",
      "1e-3",
      "2f",
      "1.0m",
    ],
    ...["null", "true", "default", "this", "'a'", "'\\''", "'\\x41'", '"a\\n\\u00e9"', '@"a""\\"'],
    ...['""', '"""a"b"""', '"""\n  a\n\n   b\n  """', '"\\U0001F600\\e"'],
  ],
  type: [
    ...["int", "string", "«name»", "«name».«name»", "List<«type»>", "Map<«type», «type»>"],
    ...["«name»[]", "int[,][]", "int?", "«name»?", "(«type», «type»)", "(«type» a, «type» b)"],
  ],
  plainType: ["int", "«name»", "«name».«name»", "List<«type»>", "int[]"],
  expression: [
    ...Array(6).fill("«operand»"),
    "«operand» ? «expression» : «expression»",
    `«name» «assignment» «expression»`,
    "«lambda»",
    "«query»",
    "(«type» x, var y) = «operand»",
    "var (x, (y, _)) = «operand»",
    "(a, b.c) = «operand»",
    "«operand» ?? throw «unary»",
  ],
  operand: [
    ...Array(4).fill("«unary»"),
    ...Array(4).fill("«operand» «operator» «operand»"),
    "«operand» is «pattern»",
    "«operand» is «pattern» && «operand»",
    "«operand» as «type»",
    "«unary» switch { «pattern» => «expression», «pattern» when «operand» => «expression», }",
    "«unary» with { A = «expression» }",
  ],
  unary: [
    ...Array(6).fill("«chain»"),
    ...[
      "- «unary»",
      "!«unary»",
      "~«unary»",
      "++«name»",
      "(«plainType»)«unary»",
      "(«name»?)«unary»",
    ],
    ...["(«type»)«name»", "(«name») - «unary»"],
  ],
  chain: [
    ...["«name»", "«name»", "«literal»", "«primary»", "«primary»", "«name»++", "«access»!"],
    ...Array(5).fill("«access»"),
  ],
  target: ["«name»", "(«expression»)", "«access»", "«access»!", "(«name»)", "(«name»)!"],
  access: [
    ...[
      "«name».«name»",
      "«target».«name»",
      "«target»?.«name»",
      "«target»[«index»]",
      "int.Parse(a)",
    ],
    ...["«target»?[«index»]", "«target».F(«arguments»)", "«target».F<«type»>(«arguments»)"],
    ...["F(«arguments»)", "List<«type»>.Empty", "F(a < b, size > «unary»)", "F(size * page)"],
  ],
  index: ["«expression»", "^«unary»", "«unary» .. ^«unary»", ".. «unary»", "«unary» ..", ".."],
  arguments: [
    "",
    "«expression»",
    "«expression», «expression»",
    "n: «expression»",
    "out «type» x, ref a",
  ],
  primary: [
    ...["(«expression»)", "(«expression», n: «expression»)", "[«expression», .. «operand»]", "[]"],
    ...[
      "new List<«type»>(«arguments»)",
      "new(«arguments»)",
      "new T { A = «expression», B = { 1 } }",
    ],
    ...["new T() { [«expression»] = «expression» }", "new T { { a, «operand» }, { 1, 2 } }"],
    ...["new[] { «operand» }", "new «type»[«operand»][]", "new «type»[] { }", "typeof(«type»)"],
    ...["new { A = «expression», a.b }", "default(«type»)", "checked(«expression»)", "nameof(a.b)"],
    ...['$"a{{{(«expression»),-3:N2}"', '$@"{(«operand»)}""{a}"', '$$"""{{{(«operand»)}}}"""'],
  ],
  lambda: [
    ...["«fresh» => «expression»", "(x, _) => «expression»", "(«type» x) => «expression»"],
    ...["static () => «expression»", "async x => await «name»", "x => { return «expression»; }"],
    ...["int (x) => «expression»", "delegate (int x) { return «expression»; }"],
  ],
  query: ["from x in «operand» «clauses»", "from «plainType» x in «operand» «clauses»"],
  clauses: [
    ...["select «expression»", "group «operand» by «operand»", "where «expression» «clauses»"],
    ...["let y = «expression» «clauses»", "from y in «operand» «clauses»"],
    ...["orderby «operand» descending, «operand» «clauses»", "select «operand» into y «clauses»"],
    "join y in «operand» on «operand» equals «operand» into n «clauses»",
    "join int y in «operand» on «operand» equals «operand» «clauses»",
  ],
  pattern: [
    ...[
      "null",
      "1",
      "-1",
      '"a"',
      "«plainType»",
      "«plainType» «fresh»",
      "var x",
      "var (x, y)",
      "> 1",
    ],
    ...[
      "<= 'z'",
      "not «pattern»",
      "«pattern» and «pattern»",
      "«pattern» or «pattern»",
      "(«pattern»)",
    ],
    ...[
      "(«pattern», _)",
      "T(«pattern») x",
      "{ }",
      "T { A: «pattern», B.C: «pattern» } y",
      "(int)a",
    ],
    ...["[«pattern», ..]", "[_, .. var n] x"],
  ],
  operator: OPERATORS,
  assignment: ASSIGNMENTS,
};

/** Makes an expression from a run of choices. When they run out, each rule takes its first form. */
function expand(choices: number[]): string {
  const next = choices.values();
  const write = (rule: string): string => {
    const forms = GRAMMAR[rule];
    return forms[(next.next().value ?? 0) % forms.length].replace(/«(\w+)»/g, (_, inner) =>
      write(inner),
    );
  };
  return write("expression");
}

export function generateExpressions(seed: number, count: number): string[] {
  const choices = fc.array(fc.nat(9999), { minLength: 6, maxLength: 40, size: "max" });
  return fc.sample(choices, { seed, numRuns: count, unbiased: true }).map(expand);
}
