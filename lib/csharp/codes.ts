/**
 * The code of every diagnostic, with what it means. A code is part of the interface, since users
 * silence diagnostics by it: none is renamed, or used again for something else.
 */
export const CODES = {
  // Reading
  syntax: "The text is not C#.",
  "unsupported-syntax": "The construct is not translated.",

  // Binding
  "unknown-name": "The name is not declared.",
  "unknown-type": "The type is not declared.",
  "unknown-member": "The type has no such member.",
  "untranslated-type": "The type is part of .NET, but is not translated.",
  "untranslated-member": "The member is not among those of its type that are translated.",
  "depends-on-error": "The code uses a value whose type has an error.",
  "no-overload": "No overload takes these arguments.",
  "no-conversion": "The value does not have the type that is needed.",
  "no-operator": "The operator does not apply to these types.",
  invalid: "The C# compiler would reject this.",
  "too-complex": "The expression is too complex to translate.",
  "guessed-type": "The type is not declared, and was guessed from how it is used.",
  "ambiguous-call": "Several overloads fit equally well, and the first was taken.",
  "ignored-attribute": "The attribute may change behaviour or a wire format, and is left out.",

  // Lowering
  untranslated: "This has no translation.",
  "may-differ": "The output may not give .NET's answer.",
  "erased-type": "The type cannot be told at run time, where the code needs it.",
  "integer-range": "The integer may be too large for a number.",
  "static-order": "Static state is set when the module loads, and in .NET when it is first used.",
  "order-of-effects": "Side effects may come in another order than in .NET.",
  "unknown-operand": "The meaning depends on a type that is not declared.",
  internal: "The translator failed.",

  // Projects
  "untranslated-test": "The test, or its data, is not translated. It fails until it is ported.",
  "guessed-encoding": "The file is not Unicode, and its code page was guessed.",
  "unevaluated-project": "A part of the project file needs MSBuild, and was left out.",
  "bad-project": "The project or solution cannot be read.",
} as const;

export type DiagnosticCode = keyof typeof CODES;
