import {
  type FunctionType,
  named,
  nonNull,
  nullable,
  partsOf,
  type Type,
  UNKNOWN,
} from "./type.js";

/** What each type parameter stands for, by its name. */
export type Bindings = Readonly<Record<string, Type>>;

export function bind(names: readonly string[], types: readonly Type[], outer?: Bindings): Bindings {
  const bindings: Record<string, Type> = { ...outer };
  for (let index = 0; index < names.length; index++)
    bindings[names[index]] = types[index] ?? UNKNOWN;
  return bindings;
}

export function mapParts(type: Type, change: (part: Type) => Type): Type {
  switch (type.kind) {
    case "named":
      if (type.args.length === 0) return type;
      return {
        kind: "named",
        name: type.name,
        args: type.args.map(change),
        declared: type.declared,
        origin: type.origin,
      };
    case "array":
      return { ...type, element: change(type.element) };
    case "nullable":
      return nullable(change(type.inner));
    case "tuple":
      return { ...type, elements: type.elements.map((e) => ({ ...e, type: change(e.type) })) };
    case "anonymous":
      return { ...type, properties: type.properties.map((p) => ({ ...p, type: change(p.type) })) };
    case "function":
      return {
        kind: "function",
        parameters: type.parameters.map(change),
        returns: change(type.returns),
        origin: type.origin,
      };
    default:
      return type;
  }
}

export function substitute(type: Type, bindings: Bindings): Type {
  if (type.kind === "parameter")
    return Object.hasOwn(bindings, type.name) ? bindings[type.name] : type;
  return mapParts(type, (part) => substitute(part, bindings));
}

/** Whether `test` holds for the type or for any that it is built from. */
export function contains(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => contains(part, test));
}

export function mentionsParameter(type: Type, names: readonly string[]): boolean {
  if (type.kind === "parameter") return names.includes(type.name);
  return names.length > 0 && partsOf(type).some((part) => mentionsParameter(part, names));
}

/** Whether two types have one form, whatever their parts are. */
export function haveSameForm(a: Type, b: Type): boolean {
  if (a.kind === "named" && b.kind === "named") {
    return a.name === b.name && a.declared === b.declared && a.args.length === b.args.length;
  }
  if (a.kind !== b.kind || partsOf(a).length !== partsOf(b).length) return false;
  if (a.kind === "array" && b.kind === "array") return a.rank === b.rank;
  if (a.kind === "parameter" && b.kind === "parameter") return a.name === b.name;
  if (a.kind === "anonymous" && b.kind === "anonymous") {
    return a.properties.every((property, index) => property.name === b.properties[index].name);
  }
  return true;
}

/** Whether two types are one, apart from the names of tuples' elements. */
export function areSame(a: Type, b: Type): boolean {
  if (a === b) return true;
  const others = partsOf(b);
  return haveSameForm(a, b) && partsOf(a).every((part, index) => areSame(part, others[index]));
}

/** As `areSame`, but blind to what may be null, and taking an unknown part for a match. */
export function areAlike(first: Type, second: Type): boolean {
  const [a, b] = [asWritten(nonNull(first)), asWritten(nonNull(second))];
  if (a === b || a.kind === "unknown" || b.kind === "unknown") return true;
  const others = partsOf(b);
  return haveSameForm(a, b) && partsOf(a).every((part, index) => areAlike(part, others[index]));
}

/** `Enumerable<T>` is only the translator's name for an `IEnumerable<T>` that has the operators. */
export function asWritten(type: Type): Type {
  const isQuery = type.kind === "named" && type.name === "Enumerable" && !type.declared;
  return isQuery
    ? {
        kind: "named",
        name: "IEnumerable",
        args: type.args,
        declared: undefined,
        origin: type.origin,
      }
    : type;
}

export function functionOf(parameters: readonly Type[], returns: Type): FunctionType {
  return { kind: "function", parameters, returns, origin: undefined };
}

export function tupleOf(types: readonly Type[]): Type {
  return { kind: "tuple", elements: types.map((type) => ({ type })) };
}

/** The types of .NET that the model has a form of its own for. */
export function structuralType(name: string, args: readonly Type[]): Type | undefined {
  if (name === "Action") return functionOf(args, named("void"));
  if (args.length === 0) return undefined;
  switch (name) {
    case "Func":
    case "Converter":
      return functionOf(args.slice(0, -1), args[args.length - 1]);
    case "Predicate":
      return functionOf(args, named("bool"));
    case "Comparison":
      return functionOf([args[0], args[0]], named("int"));
    case "Expression":
      return args[0];
    case "Nullable":
      return nullable(args[0]);
    case "ValueTuple":
    case "Tuple":
      return tupleOf(args);
    default:
      return undefined;
  }
}
