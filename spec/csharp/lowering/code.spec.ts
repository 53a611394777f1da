import { expect } from "chai";
import { ArgumentError } from "../../../lib/index.js";
import { translate } from "../../../lib/csharp/index.js";
import { codeOf, reportsOf } from "./translated.js";

const PIECES: [behaviour: string, source: string, code: string][] = [
  ["takes a pair apart", "new Dictionary<int, int>().Select(p => p.Value)", "([, value]) => value"],
  [
    "types a tuple before the arrow",
    "new[] { 1 }.Select(n => (n, M: n))",
    "(n): [n: number, m: number] => [n, n]",
  ],
  ["keeps a tuple of unknown types a tuple", "xs.Select(x => (x.A, x.B))", "[x.a, x.b] as const"],
  ["calls an undeclared method on its object", "xs.Select(repo.Load)", "(item) => repo.load(item)"],
  ["calls an undeclared class's method", "xs.Select(Id.Parse)", "(item) => Id.parse(item)"],
  [
    "guesses at a method that is not called",
    "xs.Where(ys.Contains)",
    "(item) => ys.includes(item)",
  ],
  [
    "numbers a class whose name an undeclared type has",
    "Result<int> r = F(); class Result { }",
    "class Result2 {",
  ],
  ["reverses an undeclared list in place", "list.Reverse();", "list.reverse();"],
  [
    "reads what has HasValue as a nullable",
    "x.N.HasValue ? x.N.Value : 0",
    "x.n != null ? x.n : 0",
  ],
  ["reads what has Key and Value as a pair", "F(p.Key, p.Value)", "f(p[0], p[1])"],
  ["keeps ?. where JavaScript has it", "a?.B?[0].C()", "a?.b?.[0].c()"],
  ["keeps the case of an undeclared enum", "x == Status.Active", "x === Status.Active"],
  ["calls an undeclared class", "Tools.Run<int>(Name)", "Tools.run<number>(name)"],
  ["passes out to an undeclared method", "a.Read(out var n);", "reference(() => n"],
  ["makes an undeclared class", "new Dto(1) { Id = 2 }", "initialize(new Dto(1), { id: 2 })"],
  ["copies an undeclared record", "x with { Id = 2 }", "copyWith(x, { id: 2 })"],
  [
    "assigns to what is undeclared",
    "Total += 1; a.B = 2; a[0] = 3;",
    "total += 1;\na.b = 2;\na[0] = 3;",
  ],
  [
    "reads an unknown number as a decimal",
    "x.Price * 2m",
    "decimal(new Decimal(x.price)).times(2)",
  ],
  [
    "casts what is unknown",
    "F((int)a, (decimal)b, (Foo)c)",
    "f(Math.trunc(a), new Decimal(b), c as Foo)",
  ],
  ["reads & on an unknown and a bool as logic", "a & true", "a && true"],
  ["gives an unknown list its elements", "F([1, 2])", "f([1, 2])"],
  [
    "extends an undeclared class",
    "class A : B, IC { public A() : base(1) { this.X = this.Y(); } }",
    "class A extends B {\n  constructor() {\n    super(1);\n    this.x = this.y();",
  ],
  [
    "writes a record of data as an interface",
    "record P(int X);",
    "export interface P {\n  readonly x: number;\n}",
  ],
  [
    "exports a static class's functions",
    "static class A { public static int F() => 1; }",
    "export function f(): number",
  ],
  [
    "calls Main",
    "class P { static void Main(string[] args) { } }",
    "function main(args: string[]): void {}\n\nmain([]);",
  ],
  ["awaits an async Main", "static async Task Main() { }", "await main();"],
  ["reads a pasted property", "public int N => 1; public int F() => N;", "return n();"],
  [
    "joins a partial class",
    "partial class A { int a; } partial class A { int b; }",
    "private a = 0;\n  private b = 0;",
  ],
  [
    "needs no ! after a test",
    "int F(string? s) { if (s == null) return 0; return s.Length; }",
    "return s.length;",
  ],
  [
    "needs ! again after an assignment",
    "int F(string? s) { if (s == null) return 0; s = null; return s.Length; }",
    "s!.length",
  ],
  [
    "gives a function way to a variable",
    "int Total() => 1; var total = Total();",
    "const total = getTotal();",
  ],
  ["puts statements that yield in a generator", "yield return 1;", "function* main()"],
  [
    "keeps a long list's numbers together",
    `new[] { ${Array(40).fill(100).join(", ")} }`,
    "[\n  100, 100, ",
  ],
  [
    "turns documentation into JSDoc",
    "/// <summary>\n/// Adds.\n/// </summary>\nF();",
    "/** Adds. */\nf();",
  ],
  ["keeps a comment of several lines", "F(); /* a\n * b */", "/* a\n * b */\nf();"],
  [
    "keeps the comments of elements",
    "new[] {\n// a\n1, // b\n2 }",
    "[\n  // a\n  1, // b\n  2,\n]",
  ],
  ["puts no comma after a long operand", `-(${"a".repeat(60)} + ${"b".repeat(60)})`, "b);"],
  ["puts no comma after a long index", `a?[${"a".repeat(60)} + ${"b".repeat(60)}]`, "b];"],
  ["formats an unknown value", 'x.ToString("N2")', 'formatValue(x, "N2")'],
  [
    "reads a string's method from its arguments",
    'x.IndexOf("a", StringComparison.Ordinal)',
    'x.indexOf("a")',
  ],
  [
    "loops over what is unknown",
    "await foreach (var x in xs) { F(x); } foreach (Foo y in ys) { }",
    "for await (const x of xs) {",
  ],
  [
    "does not take an unknown number for an int",
    "(c ? 1 : n) + (c ? n : 2.5)",
    "(c ? 1 : n) + (c ? n : 2.5)",
  ],
  ["gives an unknown target a list", "Foo x = [.. ys, 1];", "const x: Foo = [...ys, 1];"],
  [
    "passes a lambda to what is unknown",
    "Run(x => x.A, async () => { })",
    "run((x) => x.a, async () => {})",
  ],
  ["awaits in statements that return", "if (await A()) return; B();", "await main();"],
  ["awaits inside a value that is held", "G(1, F() is 1 or 2 && await H() is var y);", "await h()"],
  ["gives a pasted field its default", "private int _n; void F() { _n++; }", "let _n: number = 0;"],
  ["writes an async void function", "async void F() { }", "async function f(): Promise<void>"],
  ["leaves out a loop's missing parts", "for (; a; ) { }", "for (; a;) {}"],
  ["keeps the comments around a block and a catch", "try { } // a\n// b\ncatch { }", "// b"],
  ["keeps a comment before a member", "a\n// b\n.B", "// b\na.b"],
  ["keeps a closing comment", "if (a) { F();\n// end\n}", "f();\n  // end\n}"],
];

describe("the code that translate writes", () => {
  for (const [behaviour, source, code] of PIECES) {
    it(behaviour, () => {
      expect(codeOf(source)).to.contain(code);
    });
  }

  it("is a whole module", () => {
    expect(translate("from w in words where w.Length > 3 select w").code).to.equal(
      'import { from } from "truelinq";\n\nfrom(words).where((w) => w.length > 3);\n',
    );
  });

  it("breaks a chain where the C# does, and says where each line came from", () => {
    const { code, sourceLines } = translate("var q = xs\n.Where(x => x.A)\n\n.Select(x => x.B);");
    expect(code.split("\n").slice(2, 5)).to.deep.equal([
      "const q = from(xs)",
      "  .where((x) => x.a)",
      "  .select((x) => x.b);",
    ]);
    expect(sourceLines).to.deep.equal([0, 0, 1, 2, 4]);
  });

  it("keeps the C# names of members on request", () => {
    expect(codeOf("People.Select(p => new { p.Name })", { keepNames: true })).to.equal(
      "from(People).select((p) => ({ Name: p.Name }));",
    );
  });

  it("lets no comment forge one of the layout's marks", () => {
    expect(codeOf("// a\u0004F()\u00027\nG();")).to.equal("// a F() 7\ng();");
  });
});

describe("the option declarations", () => {
  const declarations = "record P(string Name, int Age); List<P> people; int Half(int n) => 0;";

  it("gives types, and is not written out", () => {
    expect(codeOf("people.Select(p => Half(p.Age) / 2)", { declarations })).to.equal(
      "from(people).select((p) => Math.trunc(half(p.age) / 2));",
    );
  });

  it("has records that print as .NET's do", () => {
    expect(codeOf("Console.WriteLine(people[0]);", { declarations })).to.contain(
      "`P { Name = ${value.name}, Age = ${value.age} }`",
    );
  });

  it("has classes whose text is not known", () => {
    expect(reportsOf('$"{c}"', { declarations: "class C { } C c;" }).join()).to.contain(
      "elsewhere",
    );
  });

  it("has its own faults reported", () => {
    expect(reportsOf("1", { declarations: "record (" })[0]).to.contain(
      "In the declarations, at 1:",
    );
  });

  it("must be text, as the source must", () => {
    expect(() => translate("1", { declarations: 1 as never })).to.throw(ArgumentError, "options");
    expect(() => translate(undefined as never)).to.throw(ArgumentError, "source");
  });
});
