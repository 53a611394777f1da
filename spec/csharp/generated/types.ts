// Random declarations, each with a way to use it. A body only calls what came before, so all end.
import {
  anyInteger,
  expression,
  INTEGERS,
  literal,
  type Integer,
  type Scope,
} from "./expressions.js";
import { body, within } from "./statements.js";

export interface Feature {
  declarations: string;
  /** Statements that make instances, and add their members to `scope`. */
  use(scope: Scope): string;
}

const parameter = (scope: Scope, type: Integer) => within(scope, { text: "x", type });

function offer(scope: Scope, callee: string, type: Integer): void {
  scope.callables.push({ write: ([x]) => `${callee}(${x})`, parameters: [type], returns: type });
}

function hierarchy(outer: Scope): Feature {
  const { dice } = outer;
  const [face, type] = [dice.name("IWorker"), anyInteger(dice)];
  const names = dice.several(2, 4, () => dice.name("Worker"));
  const scope = within(outer, { text: "state", type }, { text: "Level", type });
  let isVirtual = dice.chance(0.8);
  const work = (name: string, callsBase: boolean) =>
    `${type} Work(${type} x)\n{\nConsole.WriteLine("${name}");\n${callsBase ? "x = base.Work(x);\n" : ""}return ${expression(parameter(scope, type), type, 2)};\n}`;

  const root = `interface ${face} { ${type} Work(${type} x); ${type} Level { get; set; } }
class ${names[0]} : ${face}
{
protected ${type} state = Log(${literal(dice, type)});
public virtual ${type} Level { get; set; } = ${literal(dice, type)};
public ${names[0]}() : this(${literal(dice, type)}) { Console.WriteLine("chained"); }
public ${names[0]}(${type} x) { state = ${expression(parameter(scope, type), type, 1)}; }
public ${isVirtual ? "virtual " : ""}${work(names[0], false)}
}`;
  const derived = names.slice(1).map((name, index) => {
    const modifier = dice.pick(
      isVirtual ? ["override", "override", "new", "new virtual"] : ["new", "new virtual"],
    );
    const hasWork = dice.chance(0.8);
    if (hasWork) isVirtual = modifier !== "new";
    const relists = dice.chance(0.3);
    return [
      `class ${name} : ${names[index]}${relists ? `, ${face}` : ""}\n{`,
      `public ${name}() { Level++; }`,
      `public ${name}(${type} x) : base(${dice.pick(["", expression(parameter(outer, type), type, 1)])}) { state ^= x; }`,
      hasWork ? `public ${modifier} ${work(name, dice.chance(0.5))}` : "",
      relists && dice.chance(0.5)
        ? work(`${face} of ${name}`, false).replace("Work(", `${face}.Work(`)
        : "",
      dice.chance(0.3)
        ? `public override ${type} Level { get => Log(base.Level); set => base.Level = (${type})(value / 2); }`
        : "",
      "}",
    ].join("\n");
  });
  return {
    declarations: [root, ...derived].join("\n"),
    use(scope) {
      const [variable, made, tested] = [
        dice.name("worker"),
        dice.between(0, names.length - 1),
        dice.pick(names),
      ];
      const held = dice.pick([face, ...names.slice(0, made + 1)]);
      const text = `${held} ${variable} = new ${names[made]}(${dice.pick(["", expression(scope, type, 1)])});
Console.WriteLine(${variable} is ${tested} ${variable}b ? ${variable}b.Work(1) : ${variable}.Level);
Console.WriteLine((${variable} as ${dice.pick(names)})?.Work(2));`;
      scope.places.push({ text: `${variable}.Level`, type });
      offer(scope, `${variable}.Work`, type);
      offer(scope, `((${dice.pick([face, ...names.slice(0, made + 2)])})${variable}).Work`, type);
      return text;
    },
  };
}

function overloads(outer: Scope): Feature {
  const { dice } = outer;
  const name = dice.name("Overloads");
  const types = [...INTEGERS, "double"].filter(() => dice.chance(0.35));
  const last = dice.pick(["Pick(object x)", "Pick<T>(T x)", "Pick(params object[] x)"]);
  const heads = [...types.map((type) => `Pick(${type} x)`), last];
  const [first, second] = [anyInteger(dice), anyInteger(dice)];
  const both = within(outer, { text: "x", type: first }, { text: "y", type: second });
  return {
    declarations: `static class ${name}
{
${heads.map((head, index) => `public static int ${head} { Console.WriteLine("${head}"); return ${index}; }`).join("\n")}
public static ${first} Mix(this ${first} x, ${second} y = ${literal(dice, second)})\n${body(both, first)}
}`,
    use(scope) {
      const picks = dice.several(
        1,
        3,
        () => `${name}.Pick(${expression(scope, anyInteger(dice), 1)});`,
      );
      const write = dice.pick<(args: string[]) => string>([
        ([x]) => `${name}.Mix(${x})`,
        ([x, y]) => `${name}.Mix(y: ${y}, x: ${x})`,
      ]);
      scope.callables.push({ write, parameters: [first, second], returns: first });
      return picks.join("\n");
    },
  };
}

function generics(outer: Scope): Feature {
  const { dice } = outer;
  const [box, face, handler] = ["Box", "IHandler", "Handler"].map((stem) => dice.name(stem));
  // Two forms that are both held as numbers cannot be told apart, and are an error.
  const [narrow, wide] = [false, true].map((isWide) =>
    dice.pick(INTEGERS.filter((type) => type.endsWith("long") === isWide)),
  );
  const types = dice.pick([[narrow], [wide], [narrow, wide], [wide, narrow]]);
  const handle = (type: Integer) =>
    `${dice.chance(0.7) ? `public ${type} ` : `${type} ${face}<${type}>.`}Handle(${type} x)\n${body(parameter(outer, type), type)}`;
  return {
    declarations: `interface ${face}<T> { T Handle(T x); }
class ${handler} : ${types.map((type) => `${face}<${type}>`).join(", ")}
{
${types.map(handle).join("\n")}
}
class ${box}<T>
{
public T Value;
public ${box}(T value) => Value = value;
public ${box}<R> Map<R>(Func<T, R> change) => new(change(Value));
public T Through(${face}<T> handler) => Value = handler.Handle(Value);
}`,
    use(scope) {
      const [variable, from, to] = [dice.name("box"), anyInteger(dice), dice.pick(types)];
      const mapped = expression(within(scope, { text: `${variable}x`, type: from }), to, 1);
      const text = `var ${variable} = new ${box}<${from}>(${expression(scope, from, 1)}).Map(${variable}x => ${mapped});
Console.WriteLine(${variable}.Through(new ${handler}()));`;
      scope.places.push({ text: `${variable}.Value`, type: to });
      offer(scope, `((${face}<${to}>)new ${handler}()).Handle`, to);
      return text;
    },
  };
}

function struct(outer: Scope): Feature {
  const { dice } = outer;
  const [name, type] = [dice.name("Pair"), anyInteger(dice)];
  const fields = within(outer, { text: "A", type }, { text: "B", type: "int" });
  return {
    declarations: `${dice.pick(["struct", "record struct"])} ${name}
{
public ${type} A;
public int B { get; set; }
public ${name}(${type} a, int b) { A = a; B = b; }
public ${type} Step(${type} x)\n${body(parameter(fields, type), type)}
public static ${name} operator +(${name} left, ${name} right) => new((${type})(left.A + right.A), left.B ^ right.B);
public static int Spoil(${name} copy) => ++copy.B;
}`,
    use(scope) {
      const [one, two] = [dice.name("pair"), dice.name("pair")];
      const made = `new ${name}(${expression(scope, type, 1)}, ${expression(scope, "int", 1)})`;
      const text = `var ${one} = ${dice.pick([made, made, `default(${name})`])};
var ${two} = ${dice.pick([one, `${one} + ${one}`, `Id(${one})`, `new[] { ${one} }[0]`])};
${two}.A++;
Console.WriteLine($"{${name}.Spoil(${one})} {${one}.A} {${one}.B} {${two}.A} {${one}.Equals(${two})}");`;
      for (const variable of [one, two]) {
        scope.places.push({ text: `${variable}.A`, type }, { text: `${variable}.B`, type: "int" });
        offer(scope, `${variable}.Step`, type);
      }
      return text;
    },
  };
}

export const FEATURES = [hierarchy, hierarchy, overloads, generics, struct];
