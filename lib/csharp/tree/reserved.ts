/** What JavaScript and TypeScript reserve, and the globals that the output relies on. */
export const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield console exports globalThis require Array AsyncGenerator BigInt Boolean
  Date Error Generator Infinity Intl Iterable Iterator JSON Map Math NaN Number Object Partial
  Promise RangeError RegExp Set String Symbol TypeError __proto__`.split(/\s+/),
);
