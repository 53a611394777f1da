import { structuralType } from "./algebra.js";
import type { Emit, Members } from "./tables.js";
import { arrayOf, named, nullable, type Type, VOID } from "./type.js";

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly modifier?: "this" | "params" | "ref" | "out" | "in";
  readonly isOptional: boolean;
  /** Whether its default is something other than null. */
  readonly hasOtherDefault?: boolean;
}

/** A member of a type of .NET's or of the program's, or a local function. */
export interface Signature {
  /** Besides plain names: `set X`, `this[]`, `set this[]`, `new`, `operator +`, `operator implicit`. */
  readonly name: string;
  readonly isStatic: boolean;
  /** False for fields and properties. */
  readonly isMethod: boolean;
  readonly typeParameters: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly returns: Type;
  readonly emit: Emit;
  /** The program's declaration of it. The library's members have none. */
  readonly node?: object;
}

/** Reads the C# of the library's tables. */
class Reader {
  readonly #words: string[];
  readonly #typeParameters: readonly string[];
  #position = 0;

  constructor(text: string, typeParameters: readonly string[]) {
    this.#words = text.match(/\w+|\[,*\]|\S/g) ?? [];
    this.#typeParameters = typeParameters;
  }

  #accept(word: string): boolean {
    if (this.#words[this.#position] !== word) return false;
    this.#position++;
    return true;
  }

  #name(): string | undefined {
    return /^\w/.test(this.#words[this.#position] ?? "")
      ? this.#words[this.#position++]
      : undefined;
  }

  #separated<T>(read: () => T): T[] {
    const items = [read()];
    while (this.#accept(",")) items.push(read());
    return items;
  }

  #plainType(): Type {
    if (this.#accept("(")) {
      const elements = this.#separated(() => ({ type: this.type(), name: this.#name() }));
      this.#accept(")");
      return { kind: "tuple", elements };
    }
    const name = this.#words[this.#position++];
    if (this.#typeParameters.includes(name)) return { kind: "parameter", name };
    const args = this.#accept("<") ? this.#separated(() => this.type()) : [];
    if (args.length > 0) this.#accept(">");
    return structuralType(name, args) ?? named(name, ...args);
  }

  type(): Type {
    let type = this.#plainType();
    for (;;) {
      if (this.#accept("?")) type = nullable(type);
      else if (this.#accept("[]")) type = arrayOf(type);
      else return type;
    }
  }

  parameters(): Parameter[] {
    if (this.#words.length === 0) return [];
    return this.#separated(() => {
      const modifier = (["this", "params", "ref", "out"] as const).find((m) => this.#accept(m));
      const type = this.type();
      const name = this.#name() ?? "";
      const isOptional = this.#accept("=");
      while (isOptional && (this.#words[this.#position] ?? ",") !== ",") this.#position++;
      return { name, type, modifier, isOptional };
    });
  }
}

export function readType(text: string, typeParameters: readonly string[]): Type {
  return new Reader(text, typeParameters).type();
}

/** A signature cut into its parts, which are read only if a program uses the member. */
interface Outline {
  readonly name: string;
  readonly returns: string;
  readonly typeParameters?: string;
  readonly parameters?: string;
}

function outline(text: string): Outline {
  const [, setter = "", rest] = /^(?:static )?(set )?(.*)$/.exec(text)!;
  let match = /^new\((.*)\)$/.exec(rest);
  if (match) return { name: "new", returns: "void", parameters: match[1] };
  match = /^(implicit|explicit) operator (.+?)\((.*)\)$/.exec(rest);
  if (match) return { name: `operator ${match[1]}`, returns: match[2], parameters: match[3] };
  match = /^(.+) (operator [^(]+)\((.*)\)$/.exec(rest);
  if (match) return { name: match[2], returns: match[1], parameters: match[3] };
  match = /^(.+) this\[(.*)\]$/.exec(rest);
  if (match) return { name: `${setter}this[]`, returns: match[1], parameters: match[2] };
  match = /^(.+?) (\w+)(?:<([\w, ]+)>)?(?:\((.*)\))?$/.exec(rest)!;
  const [, returns, name, typeParameters, parameters] = match;
  return { name: setter + name, returns, typeParameters, parameters };
}

function readSignature(text: string, emit: Emit, outer: readonly string[]): Signature {
  const parts = outline(text);
  const typeParameters = parts.typeParameters?.split(/, */) ?? [];
  const inScope = [...outer, ...typeParameters];
  const parameters = new Reader(parts.parameters ?? "", inScope).parameters();
  const returns = readType(parts.returns, inScope);
  const isSetter = parts.name.startsWith("set ");
  if (isSetter) parameters.push({ name: "value", type: returns, isOptional: false });
  return {
    name: parts.name,
    isStatic: text.startsWith("static ") || /^(?:operator |new$)/.test(parts.name),
    isMethod: parts.parameters !== undefined,
    typeParameters,
    parameters,
    returns: isSetter ? VOID : returns,
    emit,
  };
}

/** Finds a table's members by name. */
export function indexMembers(
  members: Members,
  typeParameters: readonly string[],
): (name: string) => readonly Signature[] {
  const texts = new Map<string, string[]>();
  const signatures = new Map<string, Signature[]>();
  return (name) => {
    if (texts.size === 0) {
      for (const text of Object.keys(members)) {
        const key = outline(text).name;
        texts.set(key, [...(texts.get(key) ?? []), text]);
      }
    }
    const written = texts.get(name);
    if (!written) return [];
    if (!signatures.has(name)) {
      signatures.set(
        name,
        written.map((text) => readSignature(text, members[text], typeParameters)),
      );
    }
    return signatures.get(name)!;
  };
}
