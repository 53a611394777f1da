// What code in the playground can import. Nothing here uses the DOM, so the site can ask too.

const USUAL = ["truelinq", "truelinq/operators", "truelinq/async", "truelinq/tree"] as const;
const EXTRAS_IN_SCOPE = ["truelinq/query", "truelinq/trace"] as const;

/** The entry points whose names need no import. */
export const IN_SCOPE = [...USUAL, ...EXTRAS_IN_SCOPE] as const;

/** These are large or seldom used, so the page loads them only for code that mentions them. */
export const EXTRAS = [
  ...EXTRAS_IN_SCOPE,
  "truelinq/sql",
  "truelinq/odata",
  "truelinq/jit",
  "truelinq/csharp",
] as const;

export const MODULES = [...USUAL, ...EXTRAS, "truelinq/csharp/runtime", "decimal.js"] as const;

export type Extra = (typeof EXTRAS)[number];
export type ModuleName = (typeof MODULES)[number];

export function isModule(name: string): name is ModuleName {
  return (MODULES as readonly string[]).includes(name);
}

export function refusedImport(name: string): Error {
  return new Error(`Only ${MODULES.join(", ")} can be imported, not "${name}".`);
}
