import { expect } from "chai";
import { outline } from "./outline.js";
import { read } from "./read.js";

function reads(cases: Record<string, string>): void {
  for (const [source, expected] of Object.entries(cases)) {
    it(`reads ${source}`, () => expect(outline(source)).to.equal(expected));
  }
}

describe("The C# parser", () => {
  describe("at the top of the input", () => {
    reads({
      "": "",
      "a + 1": "result(binary(a, 1))",
      "F();": "expressionStatement(call(F))",
      "var a = 1; a": "variables(var, declarator a(1)); result(a)",
      "var a = 1": "variables(var, declarator a(1))",
      "x => x": "result(lambda(parameter x, x))",
      "static (x) => x": "result(lambda(parameter x, x))",
      "from x in xs select x": "result(query(from x(xs), select(x)))",
      "a ? b(c) : d": "result(conditional(a, call(b, argument(c)), d))",
      "a ? b => 1 : d": "result(conditional(a, lambda(parameter b, 1), d))",
      "c ? [1] : [2]": "result(conditional(c, collection(1), collection(2)))",
      "c ?[1] : [2]": "result(conditional(c, collection(1), collection(2)))",
      "a with { }": "result(with(a, initializer))",
      "[1].Sum()": "result(call(member Sum(collection(1))))",
      "global::System.Math.PI": "result(member PI(member Math(member System(global))))",
      "[Fact] public void F() { }": "function F(attribute(Fact), void, block)",
      "private readonly int _a = 1;": "variables(int, declarator _a(1))",
      "public int A => 1;": "property A(int, accessor(1))",
      "[assembly: A] namespace A.B { class C; } namespace D; enum E { }": "class C; enum E",
    });

    it("tells directives from using statements", () => {
      const source = "global using A.B; using static C; using D = E<int>; using F f = g; using H";
      const { usings, items } = read(source).program!;
      expect(usings.map((each) => [each.static, each.alias])).to.deep.equal([
        [false, undefined],
        [true, undefined],
        [false, "D"],
        [false, undefined],
      ]);
      expect(items).to.have.length(1);
      expect(items[0]).to.deep.include({ kind: "variables", modifiers: ["using"] });
    });
  });

  describe("among statements", () => {
    reads({
      "List<List<int>> a = b, c;": "variables(List<List<int>>, declarator a(b), declarator c)",
      "int? a;": "variables(int?, declarator a)",
      "const int a = 1;": "variables(int, declarator a(1))",
      "int[] a = { 1, };": "variables(int[], declarator a(initializer(1)))",
      "(int, int) a;": "variables((int, int), declarator a)",
      "(a, b) = c;": "expressionStatement(assignment(tuple(argument(a), argument(b)), c))",
      "await a;": "expressionStatement(unary(a))",
      "yield = record + async;": "expressionStatement(assignment(yield, binary(record, async)))",
      "T? F<T>(T a = default) where T : class, new() => a;":
        "function F(T?, typeParameter T(class, new()), parameter a(T, default), a)",
      "async Task F(scoped ref readonly int a) { }": "function F(Task, parameter a(int), block)",
      "if (a) ; else if (b) return; else throw e;": "if(a, empty, if(b, return, throw(e)))",
      "if (a) if (b) break; else continue;": "if(a, if(b, break, continue))",
      "do { } while (a); while (b) ;": "do(block, a); while(b, empty)",
      "for (;;) ;": "for(empty)",
      "for (int i = 0; a; b, c) ;": "for(variables(int, declarator i(0)), a, b, c, empty)",
      "for (i = 0; ; ) ;": "for(assignment(i, 0), empty)",
      "foreach (var (a, _) in c) ;":
        "foreach(declaration(var, variableList(variable a, discard)), c, empty)",
      "foreach ((int a, _) in c) ;":
        "foreach(tuple(argument(declaration(int, variable a)), argument(_)), c, empty)",
      "await foreach ((int, int) a in c) ;":
        "foreach(declaration((int, int), variable a), c, empty)",
      "switch (a, b) { case 1 when c: default: break; }":
        "switch(tuple(argument(a), argument(b)), " +
        "switchSection(switchLabel(constantPattern(1), c), switchLabel, break))",
      "switch (a) { case B | C: case int.MaxValue: }":
        "switch(a, switchSection(switchLabel(constantPattern(binary(B, C))), " +
        "switchLabel(constantPattern(member MaxValue(int)))))",
      "try { } catch (E e) when (a) { } catch { } finally { }":
        "try(block, catch e(E, a, block), catch(block), block)",
      "using (var a = b) using (c) ;": "using(variables(var, declarator a(b)), using(c, empty))",
      "checked { yield return 1; yield break; }": "checkedBlock(block(yieldReturn(1), yieldBreak))",
    });
  });

  describe("among declarations", () => {
    reads({
      "record A(int B) : C(B), D;": "class A(parameter B(int), C, argument(B), D)",
      "interface I<out T> { T F(); T P { get; } }":
        "class I(typeParameter T, function F(T), property P(T, accessor))",
      "class A { public A(int b) : this() { } static A() => F(); }":
        "class A(constructor(parameter b(int), call(this), block), constructor(call(F)))",
      "class A { required (int, int) B { get => b; private init { } } = c; new int d; }":
        "class A(property B((int, int), accessor(b), accessor(block), c), " +
        "variables(int, declarator d))",
      "class A { int this[int i] => i; I J<T>.K.F() => a; }":
        "class A(indexer(int, parameter i(int), accessor(i)), function F(I, J<T>.K, a))",
      "struct A { static A operator >>(A a) => a; static implicit operator int(A a) => 1; }":
        "class A(operator(A, parameter a(A), a), operator(int, parameter a(A), 1))",
      "class A { enum B : byte { [C] D = 1, E }; delegate T F<T>(); }":
        "class A(enum B(byte, declarator D(attribute(C), 1), declarator E), delegate F(T, typeParameter T))",
    });

    it("notes what kind of type each is", () => {
      const { items } = read("readonly record struct A; record B; [Flags] enum C { }").program!;
      expect(items[0]).to.include({ keyword: "struct", record: true });
      expect(items[1]).to.include({ keyword: "class", record: true });
      expect(items[2]).to.include({ flags: true });
    });
  });
});
