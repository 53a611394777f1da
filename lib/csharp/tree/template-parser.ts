// Reads a template, which is TypeScript with holes, into a function that builds its nodes.
import * as make from "./build.js";
import { isPlainlyPresent } from "./effects.js";
import { importedName } from "./imports.js";
import type * as Tree from "./nodes.js";
import { BINARY_PRECEDENCE, Precedence } from "./operators.js";

/** What goes in each hole, by its name without the `$`. */
export interface Holes {
  /** A hole such as `$args` may give any number, where it stands in a list. */
  values(hole: string): readonly make.Code[];
  /** `undefined` if the type is not known. */
  type(hole: string): Tree.TypeNode | undefined;
  key(hole: string): string;
}

/** `names` holds the parameters of the template's own arrow functions. */
export type Build<T> = (holes: Holes, names: ReadonlyMap<string, Tree.Name>) => T;
type Built = Build<Tree.Expression>;

const WORDS = new Map<string, Tree.Expression>(
  Object.entries({
    undefined: make.UNDEFINED,
    null: make.literal(null),
    true: make.TRUE,
    false: make.FALSE,
  }),
);

export class TemplateParser {
  #position = 0;

  constructor(readonly template: string) {}

  whole<T>(read: () => T): T {
    const result = read();
    this.#expect(/$/y);
    return result;
  }

  /** Takes what matches, after any spaces, and gives the pattern's first group if it has one. */
  #take(pattern: RegExp, skipsSpace = true): string | undefined {
    let start = this.#position;
    while (skipsSpace && /\s/.test(this.template.charAt(start))) start++;
    pattern.lastIndex = start;
    const match = pattern.exec(this.template);
    if (match) this.#position = pattern.lastIndex;
    return match?.[1] ?? match?.[0];
  }

  #expect(pattern: RegExp): string {
    const taken = this.#take(pattern);
    if (taken !== undefined) return taken;
    throw new SyntaxError(`Expected ${pattern.source} at ${this.#position} of ${this.template}`);
  }

  #list<T>(close: RegExp, read: () => T): T[] {
    const items: T[] = [];
    while (!this.#take(close)) {
      items.push(read());
      this.#take(/[,;]/y);
    }
    return items;
  }

  #values(close: RegExp): Build<Tree.Expression[]> {
    const items = this.#list(close, (): Build<readonly make.Code[]> => {
      const hole = this.#take(/\$(\w+)(?=\s*[,)\]])/y);
      if (hole) return (holes) => holes.values(hole);
      const item = this.expression(Precedence.assignment);
      return (holes, names) => [item(holes, names)];
    });
    return (holes, names) => items.flatMap((item) => item(holes, names)).map(make.bare);
  }

  expression(least: number = Precedence.comma): Built {
    let left = this.#unary();
    for (let next = this.#infix(left, least); next; next = this.#infix(left, least)) left = next;
    return left;
  }

  #infix(left: Built, least: number): Built | undefined {
    const start = this.#position;
    const operator = this.#take(/,|(?:[-+*/%&|^<>=!?]+|as|in|instanceof)(?=\s)/y);
    const special = {
      ",": Precedence.comma,
      "?": Precedence.conditional,
      as: Precedence.relational,
    };
    const level = BINARY_PRECEDENCE.get(operator ?? "") ?? special[operator as "as"];
    if (operator === undefined || level < least) {
      this.#position = start;
      return undefined;
    }
    if (operator === "as") {
      const type = this.type();
      return (holes, names) => make.asserted(left(holes, names), type(holes, names));
    }
    if (operator === "?") {
      const whenTrue = this.expression(Precedence.assignment);
      this.#expect(/:/y);
      const whenFalse = this.expression(Precedence.assignment);
      return (...given) =>
        make.conditional(left(...given), whenTrue(...given), whenFalse(...given));
    }
    const isFromRight = level === Precedence.assignment || level === Precedence.exponent;
    const right = this.expression(isFromRight ? level : level + 1);
    if (operator === ",") return (...given) => make.sequence([left(...given), right(...given)]);
    return (holes, names) => {
      const first = left(holes, names);
      return operator === "??" && isPlainlyPresent(first)
        ? first
        : make.binary(first, operator, right(holes, names));
    };
  }

  #unary(): Built {
    const operator = this.#take(/\.\.\.|[!~+-]|(?:typeof|await|void)(?=\s)/y);
    if (!operator) return this.#postfix(this.#primary(), true);
    const operand = operator === "..." ? this.expression(Precedence.assignment) : this.#unary();
    return (holes, names) => make.prefix(operator, operand(holes, names));
  }

  #postfix(object: Built, takesCalls: boolean): Built {
    const isOptional = this.#take(/\?\./y) !== undefined;
    const key = this.#take(isOptional ? /[$\w]+/y : /\.([$\w]+)/y);
    let next: Built;
    if (key) {
      next = (holes, names) => ({
        kind: "access",
        object: object(holes, names),
        key: key.startsWith("$") ? holes.key(key.slice(1)) : key,
        isOptional,
      });
    } else if (this.#take(/\[/y, false)) {
      const at = this.expression();
      this.#expect(/]/y);
      next = (...given) => ({ ...make.index(object(...given), at(...given)), isOptional });
    } else if (this.#take(/!/y, false)) next = (...given) => make.definite(object(...given));
    else if (takesCalls && this.#take(/(?=[(<])/y, false) !== undefined) {
      next = this.#invocation("call", object, isOptional);
    } else return object;
    return this.#postfix(next, takesCalls);
  }

  #invocation(kind: "call" | "new", callee: Built, isOptional: boolean): Built {
    const typeArguments = this.#typeArguments();
    this.#expect(/\(/y);
    const args = this.#values(/\)/y);
    return (holes, names) => ({
      kind,
      callee: callee(holes, names),
      typeArguments: typeArguments(holes, names),
      args: args(holes, names),
      isOptional,
    });
  }

  #primary(): Built {
    const hole = this.#take(/\$(\w+)/y);
    if (hole) return (holes) => make.bare(holes.values(hole)[0]);
    const parameters = this.#take(/\(([\w, ]*)\) =>/y);
    if (parameters !== undefined) return this.#arrow(parameters.match(/\w+/g) ?? []);
    if (this.#take(/new /y))
      return this.#invocation("new", this.#postfix(this.#primary(), false), false);
    if (this.#take(/\(/y)) {
      const inner = this.expression();
      this.#expect(/\)/y);
      return inner;
    }
    if (this.#take(/\[/y)) {
      const items = this.#values(/]/y);
      return (holes, names) => make.array(items(holes, names));
    }
    if (this.#take(/\{/y)) return this.#object();
    if (this.#take(/`/y)) return this.#templateLiteral();
    const node = this.#literal();
    if (node) return () => node;
    const word = this.#expect(/@?\w+/y);
    const name = nameFor(word);
    return (_, names) => WORDS.get(word) ?? make.reference(names.get(word) ?? name);
  }

  #literal(): Tree.Expression | undefined {
    const text = this.#take(/"(?:[^"\\]|\\.)*"/y);
    if (text) return make.literal(unescaped(text.slice(1, -1)));
    const digits = this.#take(/(\d+)n/y);
    if (digits) return make.literal(BigInt(digits));
    const number = this.#take(/0x[\da-f]+|\d+(?:\.\d+)?(?:e-?\d+)?/y);
    if (number) return make.literal(+number, String(+number) === number ? undefined : number);
    const pattern = this.#take(/\/((?:\[(?:[^\]\\]|\\.)*\]|[^/\\[]|\\.)+)\//y);
    if (pattern) return { kind: "regex", pattern, flags: this.#take(/[a-z]*/y, false)! };
    return undefined;
  }

  #arrow(words: readonly string[]): Built {
    const body = this.#take(/\{\}/y) ? undefined : this.expression(Precedence.assignment);
    return (holes, outer) => {
      const own = words.map(make.temporary);
      const names = new Map([...outer, ...own.map((name) => [name.wanted, name] as const)]);
      return make.arrow(own, body ? body(holes, names) : make.block([]));
    };
  }

  #object(): Built {
    const items = this.#list(/\}/y, (): Build<Tree.Property | Tree.Expression> => {
      const key = this.#take(/(\w+):/y) ?? this.#take(/(?=(\w+))/y);
      const value = this.expression(Precedence.assignment);
      return key ? (holes, names) => make.property(key, value(holes, names)) : value;
    });
    return (holes, names) => make.object(items.map((item) => item(holes, names)));
  }

  #templateLiteral(): Built {
    const parts: Build<string | Tree.Expression>[] = [];
    while (!this.#take(/`/y, false)) {
      const text = this.#take(/(?:[^`$\\]|\\.|\$(?!\{))+/y, false);
      if (text) parts.push(() => unescaped(text));
      else {
        this.#expect(/\$\{/y);
        parts.push(this.expression());
        this.#expect(/\}/y);
      }
    }
    return (holes, names) => make.templateLiteral(parts.map((part) => part(holes, names)));
  }

  /** They are all left out if one is not known. */
  #typeArguments(): Build<Tree.TypeNode[]> {
    const types = this.#take(/</y, false) ? this.#list(/>/y, () => this.type()) : [];
    return (holes, names) => {
      const nodes = types.map((type) => type(holes, names));
      return nodes.every((node) => node !== undefined) ? nodes : [];
    };
  }

  /** The type is `undefined` if it is a hole whose type is not known. */
  type(): Build<Tree.TypeNode | undefined> {
    const options = [this.#arrayType()];
    while (this.#take(/\|/y)) options.push(this.#arrayType());
    if (options.length === 1) return options[0];
    return (...given) => make.union(options.map((option) => orUnknown(option(...given))));
  }

  #arrayType(): Build<Tree.TypeNode | undefined> {
    const isReadonly = this.#take(/readonly /y) !== undefined;
    let type = this.#simpleType();
    while (this.#take(/\[\]/y, false)) {
      const element = type;
      type = (...given) => ({
        kind: "arrayType",
        element: orUnknown(element(...given)),
        isReadonly,
      });
    }
    return type;
  }

  #simpleType(): Build<Tree.TypeNode | undefined> {
    const hole = this.#take(/\$(\w+)/y);
    if (hole) return (holes) => holes.type(hole);
    const open = this.#take(/[[{(]/y);
    if (!open) {
      const name = nameFor(this.#expect(/@?\w+/y));
      const typeArguments = this.#typeArguments();
      return (holes, names) => make.typeName(name, typeArguments(holes, names));
    }
    const labelled = this.#list(/[\]})]/y, () => [this.#take(/(\w+):/y), this.type()] as const);
    const parts: Build<Tree.Labelled[]> = (...given) =>
      labelled.map(([label, type]) => ({
        kind: "labelled",
        label,
        type: orUnknown(type(...given)),
      }));
    if (open !== "(") {
      const kind = open === "[" ? "tupleType" : "objectType";
      return (...given) => ({ kind, parts: parts(...given) });
    }
    if (!this.#take(/=>/y)) return labelled[0][1];
    const returns = this.type();
    return (...given) => ({
      kind: "functionType",
      parameters: parts(...given).map(({ label, type }) =>
        make.parameter(make.temporary(label!), type),
      ),
      returns: orUnknown(returns(...given)),
    });
  }
}

function nameFor(word: string): Tree.Name {
  return word.startsWith("@") ? importedName(word.slice(1)) : make.globalName(word);
}

function orUnknown(type: Tree.TypeNode | undefined): Tree.TypeNode {
  return type ?? make.typeName("unknown");
}

function unescaped(text: string): string {
  return JSON.parse(
    `"${text.replace(/\\0|\\x(\w\w)/g, (_, hex = "00") => `\\u00${hex}`)}"`,
  ) as string;
}
