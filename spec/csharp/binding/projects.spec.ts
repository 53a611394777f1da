import { expect } from "chai";
import type { BindOptions } from "../../../lib/csharp/binding/bind.js";
import { visit } from "../../../lib/csharp/bound/walk.js";
import { bindFiles, type File, nameOf } from "./bound.js";

/** Binds `text` last, and gives its reports and the type of each variable that it declares. */
function bindLast(
  text: string,
  others: Partial<File>[] = [],
  options?: BindOptions,
  own?: Partial<File>,
) {
  const files = [...others, { text, ...own }].map(
    (file, index) => ({ path: `${index}`, ...file }) as File,
  );
  const { main, reports } = bindFiles(files, options).files.at(-1);
  const types: string[] = [];
  if (main)
    visit(
      main.code,
      (node) => void (node.kind === "declarator" && types.push(nameOf(node.symbol.type))),
    );
  return { types, reports: reports.map(({ severity, code }) => `${severity} ${code}`) };
}

const reportsOf = (text: string, options?: BindOptions) => bindLast(text, [], options).reports;

describe("The binder, given several files,", () => {
  const tool = (project: string, type: string, access = "public", namespace = "Tools") => ({
    project,
    text: `namespace ${namespace}; ${access} static class Tool { public static ${type} Value; public static ${type} Read(this string s) => default; }`,
  });
  const use = 'using Tools; var a = Tool.Value; var b = "".Read();';

  it("sees only the projects that are referred to", () => {
    const others = [tool("A", "int"), tool("B", "long")];
    const seen = (references: string[]) => bindLast(use, others, {}, { project: "C", references });
    expect(seen(["B"])).to.deep.equal({ types: ["long", "long"], reports: [] });
    expect(seen([]).reports).to.deep.equal(["error unknown-name", "error untranslated-member"]);
  });

  it("prefers a public type to another project's internal one", () => {
    const others = [tool("A", "int", "internal", "Inner"), tool("B", "long")];
    expect(bindLast("using Inner; using Tools; var a = Tool.Value;", others).types).to.deep.equal([
      "long",
    ]);
  });

  it("keeps global usings within their project, and a file's own types within their file", () => {
    const others = [
      tool("A", "int"),
      { project: "A", text: "global using Tools; file class Secret { }" },
    ];
    expect(bindLast("var a = Tool.Value;", others, {}, { project: "A" }).types).to.deep.equal([
      "int",
    ]);
    expect(bindLast("var a = Tool.Value;", others, {}, { project: "B" }).reports).to.deep.equal([
      "error unknown-name",
    ]);
    expect(bindLast("new Secret();", others, {}, { project: "A" }).reports).to.deep.equal([
      "error unknown-type",
    ]);
  });

  it("takes types from referenced code, and none of its errors", () => {
    const text =
      "class A { public Missing Lost; public int N => Nothing(); public const int K = 2; }";
    const others = [{ text, isReferenced: true }];
    expect(bindLast("var n = new A().N; byte b = A.K;", others)).to.deep.equal({
      types: ["int", "byte"],
      reports: [],
    });
    expect(bindLast("var n = new A().Lost.Count;", others).reports).to.deep.equal([
      "error depends-on-error",
    ]);
  });

  it("lends top-level variables and functions to a snippet, and to no other file", () => {
    const others = [
      { text: "List<int> all; int Half(int n) => 0; int Size { get; }", isReferenced: true },
    ];
    const text = "var a = all[0]; var b = Half(Size);";
    expect(bindLast(text, others, { isSnippet: true })).to.deep.equal({
      types: ["int", "int"],
      reports: [],
    });
    expect(bindLast(text, others).reports).to.include("error unknown-name");
    expect(bindLast("var a = All;", others, { isSnippet: true }).reports).to.deep.equal([
      "warning unknown-name",
    ]);
  });
});

describe("The binder, given a map,", () => {
  const options = {
    mapped: { types: ["Money", "System.IO.Path", "Result"], extensions: ["Humanize"] },
  };

  it("takes the members of a mapped type as they are, and guesses at none", () => {
    const text = `Money m = new(1) { Scale = 2 }; var n = m.Count + m[0] + m.Add(m);
      string p = System.IO.Path.Combine("a", "b"); var s = 1.Humanize() + m.Humanize();`;
    expect(reportsOf(text, options)).to.deep.equal([]);
  });

  it("infers through the type arguments of a mapped type", () => {
    const text = "Result<long> r = null; var n = Get(r); T Get<T>(Result<T> from) => default;";
    expect(bindLast(text, [], options).types.at(-1)).to.equal("long");
  });

  it("says nothing of the code of a type that is both declared and mapped", () => {
    expect(reportsOf("class Money : Missing { int N => Nothing(); }", options)).to.deep.equal([]);
  });

  it("warns where a mapped type leaves the overload in doubt", () => {
    const overloads =
      "class A { public static void F(Money m) { } public static void F(long n) { } }";
    expect(reportsOf(`A.F(1L); ${overloads}`, options)).to.deep.equal([]);
    expect(reportsOf(`A.F(1); ${overloads}`, options)).to.deep.equal(["warning guessed-type"]);
    expect(reportsOf(`A.F(Money.Zero); ${overloads}`, options)).to.deep.equal([
      "warning guessed-type",
    ]);
  });
});

describe("A name that is bound to nothing", () => {
  const snippet = { isSnippet: true };

  it("is an error in a project, once, however its value is then used", () => {
    const uses =
      "x.Count / 2; x[0]; x(); -x; (int)x; x as string; x ?? 1; x is [1]; x is 1; x with { }; await x; x++; x.M(); Math.Abs(x); typeof(Lost)";
    const statements = uses
      .split("; ")
      .map((use) => `_ = ${use};`)
      .join(" ");
    const text = `var x = Lost.Value; ${statements} var (a, b) = x; foreach (var y in x) { }`;
    expect(reportsOf(text)).to.deep.equal(["error unknown-name", "error unknown-type"]);
  });

  it("spoils what uses a member of its type, in another member too", () => {
    for (const use of ["new A().Lost.Count", "new B().Inherited", "F(new List<Missing>())"]) {
      const text = `class A { public Missing Lost; } class B : Missing { } class C { object G() => ${use}; int F(int n) => n; }`;
      expect(reportsOf(text).join(), use).to.match(/depends-on-error|(?:unknown-type.*){3}/);
    }
  });

  it("is the user's own in a snippet, unless the snippet shows that it may not be", () => {
    const pasted =
      "Tools.Run(orders, new Order()); Type = Delegate(Index); await Load().ConfigureAwait(false);";
    expect(reportsOf(pasted, snippet)).to.deep.equal([]);
    expect(
      reportsOf("partial class View { protected override void Show() { } }", snippet),
    ).to.deep.equal([]);
    expect(reportsOf("using System.Net; var n = HttpStatusCode.OK;", snippet)).to.deep.equal([
      "warning unknown-name",
    ]);
    expect(reportsOf("class P { static void Main() => Tools.Run(); }", snippet)).to.deep.equal([
      "warning unknown-name",
    ]);
    expect(reportsOf('File.ReadAllText("a");', snippet)).to.deep.equal(["error untranslated-type"]);
  });

  it("is taken for an inherited member only with a warning, and never if .NET has it", () => {
    const inClass = (code: string) =>
      reportsOf(`class A : Controller { object F() => ${code}; }`, snippet);
    expect(inClass("Ok()")).to.deep.equal([]);
    expect(inClass("User.Name")).to.deep.equal(["warning guessed-type"]);
    expect(inClass('Directory.Exists("a")')).to.deep.equal(["error untranslated-type"]);
  });

  it("has its type guessed only with a warning", () => {
    const guesses = [
      "x.HasValue",
      "x.Item1",
      "x.Count",
      "x.Keys",
      "x.Date.Year",
      "x.TotalDays",
      'x["a"]',
      "x.Add(1)",
      "x.IndexOf(y)",
      "x.CopyTo(y)",
      "x is (1, 2)",
    ];
    for (const guess of guesses)
      expect(reportsOf(guess, snippet), guess).to.deep.equal(["warning guessed-type"]);
  });

  it("may be a variable of a snippet that is declared only for its type", () => {
    expect(reportsOf("int limit; private int count; count += limit;", snippet)).to.deep.equal([]);
    expect(reportsOf("int total; total += 1;", snippet)).to.deep.equal(["error invalid"]);
  });
});

describe("An attribute", () => {
  it("is warned of if it may change behaviour or a wire format", () => {
    const text = `[JsonConverter(typeof(A))] class A([Range(1, 2)] int n) { [JsonPropertyName("n")] public int N { get; set; } void F() { [Retry] void G() { } } }`;
    expect(reportsOf(text)).to.deep.equal(Array(4).fill("warning ignored-attribute"));
  });

  it("is passed over if it changes nothing, is a plain mark, or is the caller's to honour", () => {
    const text =
      "class A { [Obsolete, Mark, Fact] void F() { } } class MarkAttribute : Attribute { }";
    expect(reportsOf(text, { honouredAttributes: new Set(["Fact"]) })).to.deep.equal([]);
  });

  it("drops a call, with its arguments, unless its condition is defined", () => {
    const text =
      'A.Log(A.N++); class A { public static int N; const string On = "LOG"; [Conditional(On)] public static void Log(int n) { } }';
    const kindOf = (source: string) =>
      bindFiles([{ path: "a", text: source }]).files[0].main.code["statements"][0].kind;
    expect(kindOf(text)).to.equal("empty");
    expect(kindOf(`#define LOG\n${text}`)).to.equal("expressionStatement");
  });
});

describe("A method that is not translated", () => {
  it("keeps its place among the overloads", () => {
    const text =
      "var n = A.F(1); class A { public static unsafe int F(int n) => 1; public static long F(long n) => 1; unsafe void G(int* p) { } }";
    expect(bindLast(text).types).to.deep.equal(["int"]);
  });
});
