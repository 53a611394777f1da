import { expect } from "chai";
import { read } from "./read.js";

describe("The C# parser", () => {
  describe("stops at text that is not C#, and says where and why:", () => {
    const cases = {
      "var a = ;": "1:9: Expected an expression here, but found `;`.",
      "a = 1\r\nb = 2;": "2:1: Expected `;` here, but found `b`.",
      "F(a 1)": "1:5: Expected `,` or `)` here, but found a number.",
      "a[] = 1;": "1:3: Expected an expression here, but found `]`.",
      "a.": "1:3: Expected a name here, but found the end of the input.",
      "from x in xs where x": "1:21: Expected the query's `select` or `group`",
      "F(a];": "1:2: This `(` is never closed.",
      "{\n": "1:1: This `{` is never closed.",
      "a);": "1:2: This `)` closes nothing.",
      "/* a": "1:1: This comment is never closed.",
      '"a\nb"': "1:1: This string is never closed.",
      '"C:\\docs"': "1:4: C# has no such escape.",
      "'ab'": "1:1: Single quotes hold one character.",
      '$"{a ? b : c}"': "1:10: Expected `:` here, but found `:`. In a string's hole, put `? :`",
      '$"{a': "1:3: This hole in the string is never closed.",
      '$"a}"': "1:4: This `}` closes no hole.",
      '$$"a"': "1:1: Only a raw string may have several `$`.",
      '"""\n a"""': "1:1: Put the closing quotes of this raw string on a line alone.",
      "F(“a”)": "1:3: `“` is a curly quote.",
      "a `": "1:3: The character ` (U+0060) has no meaning in C#.",
      "a\u200b": "1:2: The character U+200B has no meaning in C#.",
      "12px": "1:1: C# has no such number.",
      "18446744073709551616": "1:1: This number is too large",
      "1e999": "1:1: This number is too large",
      "new { a + 1 }": "1:7: This member needs a name.",
      "F(())": "1:5: Expected `=>`",
      "() = a;": "1:1: Expected a variable",
      "try { }": "1:8: Expected `catch` or `finally`",
      "switch a { }": "1:8: Expected `(`",
      "switch (a) { b(); }": "1:14: Expected `case` or `default`",
      "lock a;": "1:6: Expected `(`",
      "void F() return;": "1:10: Expected `{` or `=>`",
      "int* p = q;": "1:1: A pointer is not translated.",
      "p->a": "1:2: `->` is not translated.",
    };
    for (const [source, start] of Object.entries(cases)) {
      it(JSON.stringify(source), () => {
        const { program, errors } = read(source);
        expect(program).to.be.undefined;
        expect(errors.map((error) => error.slice(0, start.length))).to.deep.equal([start]);
      });
    }
  });

  describe("confines an error in a class to its member:", () => {
    const cases = {
      "1;": ["1:11: Expected a type", "unsupported"],
      "int B { add; }": ["1:19: Expected `get`, `set` or `init`", "unsupported"],
      "A() : B() { }": ["1:17: Expected `base(…)` or `this(…)`", "unsupported"],
      "int F() { return 1 +; }": ["1:31: Expected an expression", "function"],
      "int P => 1 +;": ["1:23: Expected an expression", "property"],
    };
    for (const [member, [start, kind]] of Object.entries(cases)) {
      it(member, () => {
        const { program, errors } = read(`class A { ${member} int next; }`);
        expect(errors.map((error) => error.slice(0, start.length))).to.deep.equal([start]);
        const [type] = program!.items;
        const kinds = type.kind === "class" && type.members.map((each) => each.kind);
        expect(kinds).to.deep.equal([kind, "variables"]);
      });
    }
  });

  describe("names a construct that is not translated, and reads on:", () => {
    const cases = {
      "unsafe { int* p; }": "`unsafe` code",
      "unsafe class A { }": "`unsafe` code",
      "class A { unsafe int* P { get; } = null; }": "`unsafe` code",
      "static extern void F();": "An `extern` method",
      "ref int a = ref b;": "A `ref` variable or result",
      "a = ref b;": "A `ref` to a variable",
      "goto case 1;": "`goto`",
      "again: F();": "A label for `goto`",
      "fixed (int* p = a) { }": "`fixed`",
      "a = sizeof(Point);": "`sizeof`",
      "a = &b;": "The pointer operator `&`",
      'a = "b"u8;': "A `u8` string",
      "class A { event Action B { add { } remove { } } }": "An `event` with accessors",
      "class A { ~A() { } }": "A finalizer",
      "class A { extension(int a) { int B => a; } }": "An extension that is no instance method",
      "class A { extension(int) { } }": "An extension that is no instance method",
      "class A { public void operator +=(int n) { } }": "An operator that is not static",
      "class A { public static A operator checked -(A a) => a; }": "A `checked` operator",
      "class A { partial A(); }": "A constructor without a body",
      "public Report(int a) { }": "A constructor without its class",
    };
    for (const [source, construct] of Object.entries(cases)) {
      it(construct, () => {
        const { program, errors } = read(`${source}\nreturn;`);
        expect(errors).to.have.length(1);
        expect(errors[0]).to.include(`: ${construct} is not translated. `);
        expect(program!.items.at(-1)!.kind).to.equal("return");
      });
    }
  });
});
