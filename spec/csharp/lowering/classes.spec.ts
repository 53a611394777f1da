import { expect } from "chai";
import { codeOf } from "./translated.js";

const PIECES: [behaviour: string, source: string, code: string][] = [
  [
    "has one real constructor, and a factory for another",
    "class Order { public Order(int id) { } public Order(string text) : this(text.Length) { } }",
    "static fromText(text: string): Order {\n    return new Order(text.length);",
  ],
  [
    "hides a private setter",
    "class Till { public int Sales { get; private set; } public void Sell() => Sales++; }",
    "private set sales(value: number)",
  ],
  [
    "keeps a protected setter so",
    "class A { public int N { get; protected set; } } class B : A { int F(A a) => N = a.N; }",
    "protected set n(value: number)",
  ],
  [
    "keeps a protected constructor so",
    "abstract class A { protected A(int n) { } } class B() : A(1);",
    "protected constructor(n: number)",
  ],
  [
    "makes readonly what only the constructor sets",
    "class A { public int N { get; } public A(int n) { N = n; } }",
    "readonly n: number;",
  ],
  [
    "has JSDoc for XML documentation",
    `/// <summary>Halves <paramref name="n"/>, if n &lt; 9.</summary>
     /// <param name="n">A count.</param>
     /// <returns>The half.</returns>
     static int Half(int n) => n / 2;`,
    "/**\n * Halves `n`, if n < 9.\n * @param n - A count.\n * @returns The half.\n */",
  ],
  [
    "lets no documentation end its comment early",
    "/// <summary>a */ b</summary>\nclass A { }",
    "/** a *\\/ b */",
  ],
  [
    "reads a money formula from left to right",
    "decimal Share(decimal total, decimal w, decimal sum) => total * w / sum;",
    "decimal(total).times(w).div(sum)",
  ],
  [
    "calls no arrow for as",
    "class A { A F(Func<object> get) => get() as A; }",
    "const value = get();\n    return value instanceof A ? value : undefined;",
  ],
  [
    "names a tested value by its pattern's variable",
    "class A { int n; int F(Func<object> get) { if (get() is A a) return a.n; return 0; } }",
    "const a = get();\n    if (a instanceof A) {\n      return a.n;",
  ],
  [
    "checks no index that a loop bounds",
    "int F(List<int> all) { var n = 0; for (var i = 0; i < all.Count; i++) n += all[i]; return n; }",
    "n += all[i];",
  ],
  ["checks an index that nothing bounds", "int F(int[] all, int i) => all[i];", "at(all, i)"],
  [
    "names an overload by what sets it apart",
    "class A { void Find(int id) { } void Find(string name) { } void Find(int id, int limit) { } }",
    "findString(name: string): void {}\n\n  private findWithLimit(",
  ],
  [
    "names a conversion by its types",
    "struct Km { public static implicit operator Km(int n) => default; }",
    "static fromInt(n: number): Km",
  ],
];

describe("the TypeScript for a class", () => {
  for (const [behaviour, source, code] of PIECES) {
    it(behaviour, () => void expect(codeOf(source)).to.contain(code));
  }

  it("has no toString that the C# lacks", () => {
    expect(codeOf("Console.WriteLine(new A()); class A { }")).not.to.contain("toString");
  });
});
