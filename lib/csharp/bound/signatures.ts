// Reads the C# of the library's tables into symbols.
import { ensure, groupBy } from "./maps.js";
import type {
  Constant,
  MemberSymbol,
  MethodSymbol,
  Type,
  TypeParameterSymbol,
  TypeSymbol,
  VariableSymbol,
} from "./symbols.js";
import type { Signatures } from "./tables.js";
import { arrayOf, parameterType, VOID } from "./types.js";

/** What the reader needs of the catalog. */
export interface TypeNames {
  /** The type that a name means in a signature of `owner`'s. */
  typeIn(owner: TypeSymbol | undefined, name: string, args: readonly Type[]): Type;
  nullableOf(type: Type): Type;
}

const NONE: readonly never[] = [];
const PUBLIC = { access: "public", modifiers: NONE, attributes: NONE } as const;

/** Reads `"in T"`, given any `where` clauses. */
export function readTypeParameter(text: string, clauses = ""): TypeParameterSymbol {
  const [name, variance] = text.trim().split(" ").reverse() as [string, ("in" | "out")?];
  const isStruct = clauses.includes(`${name} : struct`);
  const isClass = clauses.includes(`${name} : class`);
  const constraints = { constraints: NONE, isStruct, isClass, hasConstructor: false };
  return { kind: "typeParameter", name, variance, ...constraints };
}

export class SignatureReader {
  #words: string[] = [];
  #position = 0;

  constructor(
    readonly names: TypeNames,
    readonly owner: TypeSymbol | undefined,
    readonly typeParameters: readonly TypeParameterSymbol[],
  ) {}

  typeFrom(text: string): Type {
    this.#start(text);
    return this.#type();
  }

  parametersFrom(text: string): VariableSymbol[] {
    this.#start(text);
    if (this.#words.length === 0) return [];
    return this.#separated((): VariableSymbol => {
      const modifier = (["this", "params", "ref", "out"] as const).find((m) => this.#accept(m));
      const type = this.#type();
      const name = this.#name() ?? "";
      const isOptional = this.#accept("=");
      while (isOptional && (this.#words[this.#position] ?? ",") !== ",") this.#position++;
      return { kind: "variable", form: "parameter", name, type, modifier, isOptional };
    });
  }

  #start(text: string): void {
    this.#words = text.match(/[\w.]+|\[,*\]|\S/g) ?? [];
    this.#position = 0;
  }

  #accept(word: string): boolean {
    if (this.#words[this.#position] !== word) return false;
    this.#position++;
    return true;
  }

  #name(): string | undefined {
    const isName = /^\w/.test(this.#words[this.#position] ?? "");
    return isName ? this.#words[this.#position++] : undefined;
  }

  #separated<T>(read: () => T): T[] {
    const items = [read()];
    while (this.#accept(",")) items.push(read());
    return items;
  }

  #plainType(): Type {
    if (this.#accept("(")) {
      const elements = this.#separated(() => ({ type: this.#type(), name: this.#name() }));
      this.#accept(")");
      return { kind: "tuple", elements };
    }
    const name = this.#words[this.#position++];
    const parameter = this.typeParameters.find((each) => each.name === name);
    if (parameter) return parameterType(parameter);
    const args = this.#accept("<") ? this.#separated(() => this.#type()) : [];
    if (args.length > 0) this.#accept(">");
    return this.names.typeIn(this.owner, name, args);
  }

  #type(): Type {
    let type = this.#plainType();
    for (;;) {
      if (this.#accept("?")) type = this.names.nullableOf(type);
      else if (this.#accept("[]")) type = arrayOf(type);
      else if (this.#accept("[,]")) type = arrayOf(type, 2);
      else return type;
    }
  }
}

/** A signature cut into its parts, which are read only if a program uses the member. */
interface Outline {
  readonly signature: string;
  readonly form: MethodSymbol["form"];
  readonly name: string;
  readonly returns: string;
  readonly typeParameters?: string;
  readonly parameters?: string;
  readonly clauses?: string;
}

function outline(signature: string): Outline {
  const [, setter, rest, clauses] = /^(?:static )?(set )?(.*?)( where .*)?$/.exec(signature)!;
  const of = (
    form: Outline["form"],
    name: string,
    returns: string,
    parameters?: string,
  ): Outline => ({
    signature,
    form,
    name,
    returns,
    parameters,
    clauses,
  });
  const accessor = setter ? "set" : "get";
  let match = /^new\((.*)\)$/.exec(rest);
  if (match) return of("constructor", "new", "void", match[1]);
  match = /^(implicit|explicit) operator (.+?)\((.*)\)$/.exec(rest);
  if (match) return of("operator", `operator ${match[1]}`, match[2], match[3]);
  match = /^(.+) (operator [^(]+)\((.*)\)$/.exec(rest);
  if (match) return of("operator", match[2], match[1], match[3]);
  match = /^(.+) this\[(.*)\]$/.exec(rest);
  if (match) return of(accessor, "this[]", match[1], match[2]);
  const [, returns, name, typeParameters, parameters] =
    /^(.+?) (\w+)(?:<([\w, ]+)>)?(?:\((.*)\))?$/.exec(rest)!;
  const form = parameters === undefined ? accessor : "method";
  return { ...of(form, name, returns, parameters), typeParameters };
}

/** The members of one table, by name. */
export class MemberIndex {
  #outlines: Map<string, Outline[]> | undefined;
  readonly #symbols = new Map<string, readonly MemberSymbol[]>();

  constructor(
    readonly typeNames: TypeNames,
    readonly owner: TypeSymbol | undefined,
    readonly signatures: Signatures,
  ) {}

  get names(): string[] {
    return [...this.#index().keys()];
  }

  named(name: string): readonly MemberSymbol[] {
    const outlines = this.#index().get(name);
    if (!outlines) return NONE;
    return ensure(this.#symbols, name, () => asMembers(outlines.map((parts) => this.#read(parts))));
  }

  #index(): Map<string, Outline[]> {
    return (this.#outlines ??= groupBy(
      Object.keys(this.signatures).map(outline),
      ({ name }) => name,
    ));
  }

  #read({ signature, form, name, ...parts }: Outline): MethodSymbol {
    const { owner } = this;
    const typeParameters =
      parts.typeParameters?.split(",").map((text) => readTypeParameter(text, parts.clauses)) ??
      NONE;
    const inScope = [...typeParameters, ...(owner?.typeParameters ?? NONE)];
    const reader = new SignatureReader(this.typeNames, owner, inScope);
    const parameters = reader.parametersFrom(parts.parameters ?? "");
    const type = reader.typeFrom(parts.returns);
    if (form === "set")
      parameters.push({ kind: "variable", form: "parameter", name: "value", type });
    return {
      kind: "method",
      ...PUBLIC,
      name,
      form,
      owner,
      isStatic:
        signature.startsWith("static ") ||
        form === "operator" ||
        parameters[0]?.modifier === "this",
      typeParameters,
      parameters,
      returns: form === "set" ? VOID : type,
      signature,
      entry: this.signatures[signature],
    };
  }
}

/** Joins each getter and its setter in a property. */
function asMembers(all: readonly MethodSymbol[]): MemberSymbol[] {
  const indicesOf = ({ signature }: MethodSymbol): string => signature!.split(" this[")[1] ?? "";
  return all.flatMap((method): MemberSymbol[] => {
    if (method.form !== "get" && method.form !== "set") return [method];
    const [getter, setter] = ["get", "set"].map((form) =>
      all.find((other) => other.form === form && indicesOf(other) === indicesOf(method)),
    );
    if (getter && method === setter) return [];
    const { name, owner, isStatic, parameters } = method;
    return [
      {
        kind: "property",
        ...PUBLIC,
        name,
        owner,
        isStatic,
        type: getter?.returns ?? parameters.at(-1)!.type,
        parameters: getter ? parameters : parameters.slice(0, -1),
        getter,
        setter,
        isStored: false,
        constant: (getter?.entry as { constant?: Constant } | undefined)?.constant,
      },
    ];
  });
}
