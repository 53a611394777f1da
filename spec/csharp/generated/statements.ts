import {
  anyInteger,
  assignment,
  condition,
  expression,
  writable,
  type Scope,
} from "./expressions.js";

/** The scope of a block, whose own names are forgotten after it. */
export function within(scope: Scope, ...places: Scope["places"]): Scope {
  return { ...scope, places: [...scope.places, ...places], callables: [...scope.callables] };
}

export function statements(outer: Scope, depth: number): string {
  const scope = within(outer);
  return scope.dice.several(1, 3, () => statement(scope, depth)).join("\n");
}

/** The body of a method, a lambda or a local function. */
export function body(scope: Scope, returns: Parameters<typeof expression>[1]): string {
  const first = scope.dice.chance(0.5) ? `${statements(scope, 0)}\n` : "";
  return `{\n${first}return ${expression(scope, returns, 1)};\n}`;
}

/** A statement, whose declarations are added to `scope`. */
export function statement(scope: Scope, depth: number): string {
  const { dice } = scope;
  const type = anyInteger(dice);
  const name = dice.name("v");
  const value = () => expression(scope, type, 2);
  const print = () => `Console.WriteLine($"${name} {(${value()})}");`;
  const change = () => {
    const place = writable(scope);
    return place ? `${assignment(scope, place, 2)};` : print();
  };
  const declare = () => {
    const text = `${dice.pick([type, "var"])} ${name} = ${value()};`;
    scope.places.push({ text: name, type });
    return text;
  };
  if (depth <= 0) return dice.pick([print, change, change, declare])();

  const counted = within(scope, { text: name, type: "int", isReadOnly: true });
  const given = within(scope, { text: `${name}x`, type });
  const block = (inner = scope, last = "") => `{\n${statements(inner, depth - 1)}\n${last}}`;
  const jump = () => `if (${condition(counted, 0)}) ${dice.pick(["break", "continue"])};\n`;
  const defined = (text: string) => {
    scope.callables.push({ write: ([x]) => `${name}(${x})`, parameters: [type], returns: type });
    return text;
  };
  return dice.pick([
    print,
    print,
    change,
    declare,
    () => `if (${condition(scope, 1)})\n${block()}\nelse\n${block()}`,
    () =>
      `for (var ${name} = 0; ${name} < ${dice.between(1, 3)}; ${name}++)\n${block(counted, jump())}`,
    () => `foreach (var ${name} in new[] { ${expression(scope, "int", 1)}, 2 })\n${block(counted)}`,
    () =>
      `switch (${expression(scope, "int", 1)} % 3)\n{\ncase 0:\n${block(scope, "break;\n")}\ncase 1:\ncase -1:\n${block(scope, "break;\n")}\n}`,
    () =>
      `try\n${block()}\ncatch (ArithmeticException) when (${condition(scope, 0)})\n${block()}\nfinally\n${block()}`,
    () => `${dice.pick(["checked", "unchecked"])}\n${block()}`,
    () => defined(`Func<${type}, ${type}> ${name} = ${name}x =>\n${body(given, type)};`),
    () => defined(`${type} ${name}(${type} ${name}x)\n${body(given, type)}`),
    // Each closure is called after the loop, and sees its own `foreach` variable or the one of `for`.
    () => `var ${name}s = new List<Func<${type}>>();
${dice.pick([`for (var ${name} = 0; ${name} < 2; ${name}++)`, `foreach (var ${name} in new[] { 3, 4 })`])}
${name}s.Add(() => ${expression({ ...counted, places: counted.places.slice(-2) }, type, 1)});
foreach (var ${name}f in ${name}s) Console.WriteLine(${name}f());`,
    () => {
      const text = `${type} ${name} = ${value()}, ${name}b = ${value()};
${dice.pick([`Swap(ref ${name}, ref ${name}b);`, `(${name}, ${name}b) = (${name}b, ${name});`, `Give(${name}b, out ${name});`])}`;
      scope.places.push({ text: name, type }, { text: `${name}b`, type });
      return text;
    },
    () => {
      const made = dice.pick([`new ${type}[]`, `new List<${type}>`]);
      const text = `var ${name} = ${made} { ${value()}, ${value()} };`;
      const write = ([index]: string[]) => `${name}[Id<int>(${index}) & 2]`;
      scope.places.push({ text: `${name}[0]`, type }, { text: `${name}[Log(1)]`, type });
      scope.callables.push({ write, parameters: ["int"], returns: type });
      return text;
    },
  ])();
}
