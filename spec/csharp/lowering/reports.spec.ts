import { expect } from "chai";
import { codeOf, reportsOf } from "./translated.js";

const ERRORS: [source: string, says: string][] = [
  ["ThreadPool.QueueUserWorkItem(i => {});", "threads"],
  ["db.Orders.Include(o => o.Lines)", "Entity Framework"],
  [
    "interface I<T> { T Make(); } class A : I<int>, I<string> { int I<int>.Make() => 1; string I<string>.Make() => null; }",
    "no argument tells",
  ],
  [
    "interface I<T> { T V { get; } } class A : I<int>, I<bool> { int I<int>.V => 1; bool I<bool>.V => true; }",
    "cannot be told apart",
  ],
  [
    "class A { public virtual int F() => 1; } class B : A { public override int F() { int G() => base.F(); return G(); } }",
    "base is not translated",
  ],
  ["class A : Random { }", "Deriving from Random"],
  ["typeof(Foo)", "reflection"],
  ["System.Foo.Bar()", "Foo is not translated"],
  ["System.Foo x = null;", "Foo is not translated"],
  ["dynamic d = 1;", "dynamic"],
  ["new XElement(1) is XElement; XElement.Name = 1; XElement.Parse(x).A[0].B();", "XElement"],
  ['"a".Reticulate()', "string.Reticulate is not translated"],
  ['"a".Width', "string.Width is not translated"],
  ['"a".Substring(true)', "no overload"],
  ["Math.Abs(x => x)", "Math.Abs(a function)"],
  ["int F(int a) => a; F(b: 1);", "no overload"],
  ["Func<int, int> f = n => n; f(1, 2);", "no overload"],
  ["new A(1, 2); class A { }", "new A(int, int)"],
  ["new P(1).Agee; record P(int Age);", "It has Age"],
  ["new A().X(); class A { }", "A has no X"],
  ["new { A = 1 }.B", "It has A"],
  ["new { a = 1, A = 2 }", "differ only"],
  ["new A { X = 1 }; class A { }", "A has no X"],
  ["var x = new();", "Name the type"],
  ["T Make<T>() where T : new() => new T();", "type parameter"],
  ["int x = { 1 };", "only fill an array"],
  ["int x = [1];", "where int is needed"],
  ["var a = new int[] { X = 1 };", "only list"],
  ["var g = new int[1, 1]; g.GetLength(n);", "constant dimension"],
  ["var s = new HashSet<int>(); var t = s[1..];", "A range of"],
  ["var s = new HashSet<int>(); var t = s[1];", "has no indexer"],
  ["var s = \"a\"; s[0] = 'b';", "has no setter"],
  ['var s = "a"; s.Length = 1;', "Assigning to string.Length"],
  ["record R { string F() => base.ToString(); }", "base.ToString"],
  [`new[] { 1 }${".Select(x => (x, x))".repeat(12)}`, "too complex"],
  ["F() = 1;", "cannot be assigned to"],
  ["var (a, b) = 1;", "apart"],
  ["var f = Math.Abs;", "which Abs"],
  ["Func<bool, int> f = Math.Abs;", "Func<bool, int> is needed"],
  ["foreach (var x in 1) { }", "needs a sequence"],
  ["var b = true * 2;", "operator *"],
  ['var b = -"a";', "operator -"],
  ["var d = (DateTime)1;", "A cast from int"],
  ["bool Is<T>(object o) => o is T;", "A test for T"],
  ["IList<int> F(A a) => a; abstract class A : IList<int> { }", "cannot be used as IList<int>"],
  ["class A : B { } class B : A { }", "cannot derive"],
  ['class E : Exception { public override string Message => "m"; }', "exception's property"],
];

const WARNINGS: [source: string, says: string][] = [
  ["a / b", "Math.trunc"],
  ["a.StartDate == b.StartDate", "by value"],
  ["a.EndTime - a.StartTime", "TimeSpan"],
  ["c - 'a'", "taken for chars"],
  ["(char)n", "taken for a number"],
  ["x.Value", "nullable"],
  ["x.HasValue", "taken for a nullable"],
  ["x.Item1", "taken for a tuple"],
  ["x.Count", "taken for a list"],
  ["x.Keys", "Dictionary"],
  ["x.Date.Year", "DateTime"],
  ["x.TotalDays", "TimeSpan"],
  ["x[i]", "getOrThrow"],
  ['x["a"] = 1;', "Dictionary"],
  ["x.Contains(y)", "A set needs has"],
  ["x.Add(1);", "List"],
  ["x.Where(f).Shuffled()", "your own extension"],
  ["F(b: 1, a: 2)", "Named arguments"],
  ["var (a, b) = x;", "taken for a tuple"],
  ["x is (1, 2)", "taken for a tuple"],
  ["x is Foo", "taken for a class"],
  ["default(Foo)", "taken to be null"],
  ["IEnumerable<char> letters = x;", "U+FFFF"],
  ["static void Main() { Foo.Bar(); }", "Foo is not declared"],
  ["9007199254740993", "2^53"],
  ["long p = 1; p *= 3;", "2^53"],
  ["long a = 0, b = 1; while (true) (a, b) = (b, a + b);", "2^53"],
  ["long F(int n) => F(n - 1) + F(n - 2);", "2^53"],
  ["1L << 60", "2^53"],
  ["ulong u = 1; var v = ~u >>> 1;", "2^53"],
  ["(int)1e12", "out of the range of int"],
  ["object o = E.A; Console.WriteLine(o); enum E { A }", "its text"],
  ["object[] all = [1, 2.0]; var b = all[0] is int;", "cannot be told from double"],
  ["object o = 'a'; var b = o is string;", "cannot be told from char"],
  ['object o = "a"; var b = o is char;', "cannot be told from string"],
  ["object o = E.A; var b = o is int; enum E { A }", "cannot be told from E"],
  ["object o = new List<int>(); var b = o is string[];", "cannot be told from List<int>"],
  ["object o = 1; var b = o is B<int>; class B<T> { }", "type arguments"],
  ["object a = 1, b = 1; var c = a == b;", "boxed values"],
  ["T None<T>() => default; T Pass<T>() => None<T>(); Pass<int>();", "its default"],
  ["new B<int>(); class B<T> { public T V { get; set; } }", "its default"],
  ["T Least<T>(T[] all) => all.Min(); Least(['a']);", "its order"],
  ["int Kinds<T>(T[] all) => all.Distinct().Count(); Kinds([new[] { 1 }]);", "its equality"],
  ["static class A { static A() { Console.Write(1); } }", "static constructor"],
  ["class A<T> { static int n; int m = n++; }", "static fields of its own"],
  ["class A { public override bool Equals(object o) => true; }", "no GetHashCode"],
  ['namespace N { class A { string F() => $"{this}"; } class B : A { } }', "with its namespace"],
  [
    "class A { public A() { F(); } public virtual void F() { } } class B : A { int n = 1; public override void F() { n++; } }",
    "not yet set",
  ],
  ["var s = new HashSet<int>(); foreach (var n in s) s.Add(n);", "changed inside the loop"],
  ["record P(int X) { P(P o) { X = o.X; } }", "copy constructor"],
  ["try { } catch (SystemException) { }", "every exception"],
  [
    "try { try { } finally { } } catch when (F()) { } bool F() { Console.Write(1); return true; }",
    "before the finally",
  ],
  ["record R { bool PrintMembers(StringBuilder text) => false; }", "PrintMembers"],
  [
    "class A { public A() { Console.Write(1); } } class B : A { static int made; int id = ++made; }",
    "Both have effects",
  ],
  ["enum E : long { A = 1L << 60 }", "2^53"],
  ["words.OrderBy(w => w[0])", "If it is a char"],
  ["d.Where(p => p.Value > 1).Select(p => p.Key)", "taken for a KeyValuePair"],
  ["ids.Where(allowed.Contains)", "A set needs has"],
  ["list.Reverse();", "taken for a List"],
  ["int sum = 0; var q = xs.Select(x => sum += x); q.Last();", "may skip calls"],
  ['xs.Select(x => { Console.Write("."); return x; }).Skip(2)', "may skip calls"],
  ["int Log(int x) { seen.Add(x); return x; } (from x in xs select Log(x)).Any();", "may skip"],
  ["int n = 0; Func<int, int> f = x => n++; xs.OrderBy(f).Count();", "may skip calls"],
  ["int n = 0; (from x in xs orderby n++ select x).Contains(1, c);", "may skip calls"],
];

const CLEAR = [
  "int n = 0; xs.Select(x => n++).First();",
  "int n = 0; xs.Select(x => n++).ToList().Last();",
  "xs.Select(x => { var all = new List<int>(); var n = 0; all.Add(n++); return all; }).Last();",
  "people.Where(p => p.Age > 30 && p.City == city).Select(p => p.Name.ToUpper())",
  "a / 2.0",
  "int a = 1, b = 2; var c = a / b;",
  'x.Contains("a") && x.A > x.Length && x[0] > -x.Y',
  "T None<T>() => default; None<string>();",
];

describe("what translate reports", () => {
  for (const [severity, cases] of [
    ["error", ERRORS],
    ["warning", WARNINGS],
  ] as const) {
    for (const [source, says] of cases) {
      it(`gives ${source} the ${severity} "${says}"`, () => {
        const reports = reportsOf(source).filter((report) => report.startsWith(severity));
        expect(reports.join("\n")).to.contain(says);
      });
    }
  }

  for (const source of CLEAR) {
    it(`has nothing to say of ${source}`, () => {
      expect(reportsOf(source)).to.deep.equal([]);
    });
  }

  it("says nothing more of what it has refused", () => {
    expect(reportsOf("(int)(XElement.Parse(x).Count / 2)")).to.have.length(1);
  });

  it("follows a null however far it is passed on", () => {
    const steps = Array.from({ length: 200 }, (_, n) => `string s${n + 1} = s${n};`);
    expect(codeOf(`string s0 = null; ${steps.join(" ")}`)).to.contain("s200: string | undefined");
  });

  it("reports overloads that would take exponential time to settle", () => {
    const overloads = ["int", "long", "double"].map((t) => `static int F(Func<${t}, int> f) => 1;`);
    const nested = `${"F(x => ".repeat(20)}1${")".repeat(20)}`;
    const source = `class A { ${overloads.join(" ")} int n = ${nested}; }`;
    expect(reportsOf(source).join()).to.match(/too complex|equally well/);
  });
});
