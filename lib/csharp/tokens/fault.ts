import { MAX_NESTING } from "./limits.js";

/** Text that cannot be read as C#. It ends the parse, which reports it as an error. */
export class SyntaxFault extends Error {
  constructor(
    readonly start: number,
    message: string,
  ) {
    super(message);
  }
}

export function nestedTooDeeply(start: number): SyntaxFault {
  return new SyntaxFault(
    start,
    `Brackets nest more than ${MAX_NESTING} deep here. Move a part into a variable or a method.`,
  );
}
