import type { Located } from "../../diagnostics.js";
import type { Candidate } from "../../types/catalog.js";
import type { Operand } from "../../types/operand.js";
import { type Argument, type Match, resolve } from "../../types/overloads.js";
import type { Signature } from "../../types/signatures.js";
import { describe, type Type } from "../../types/type.js";
import type { Site } from "../state/site.js";
import type { Group } from "./lookup.js";

export function unbound(signatures: readonly Signature[]): Candidate[] {
  return signatures.map((signature) => ({ signature, bindings: {} }));
}

/** The program's own extension methods come before LINQ's. */
export function resolveExtension(
  site: Site,
  name: string,
  receiver: Operand,
  args: readonly Argument[],
  typeArguments: readonly Type[],
): Match | undefined {
  const all = [{ value: receiver }, ...args];
  const among = (signatures: readonly Signature[]): Match | undefined =>
    resolve(site.catalog, unbound(signatures), all, typeArguments);
  return among(site.pass.extensions.get(name) ?? []) ?? among(site.catalog.extensions(name));
}

export function resolveInGroup(
  site: Site,
  group: Group,
  args: readonly Argument[],
  typeArguments: readonly Type[] = [],
): Match | undefined {
  return resolve(
    site.catalog,
    group.candidates.filter(({ signature }) => signature.isMethod),
    args,
    typeArguments,
  );
}

export function noOverload(
  site: Site,
  at: Located,
  name: string,
  args: readonly Argument[],
): Operand {
  const types = args.map(({ value }) =>
    value.pending?.callable ? "a function" : describe(value.type),
  );
  return site.fail(
    at,
    `${name}(${types.join(", ")}) is not translated: no overload that is known takes these arguments. Write this call by hand.`,
  );
}
