import type { Diagnostics } from "../diagnostics.js";
import { SyntaxFault } from "../tokens/fault.js";
import { tokenize } from "../tokens/tokenize.js";
import { checkDepth } from "./depth.js";
import { readExpression, readOperand } from "./grammar/operators.js";
import { readProgram } from "./grammar/program.js";
import { readBlock } from "./grammar/statements.js";
import type { Block, Expression, Program } from "./nodes.js";
import { Parser } from "./parser.js";
import type { Precedence } from "./precedence.js";

class CSharpParser extends Parser {
  expression(): Expression {
    return this.nested(() => readExpression(this));
  }

  operand(precedence: Precedence): Expression {
    return this.nested(() => readOperand(this, precedence));
  }

  block(): Block {
    return readBlock(this);
  }
}

/**
 * Reads C#, given the symbols for `#if`. After an error of syntax outside the members of a type,
 * which it reports, it gives `undefined`.
 */
export function parse(
  source: string,
  diagnostics: Diagnostics,
  defines: readonly string[] = [],
): Program | undefined {
  try {
    const tokenized = tokenize(source, defines);
    const program = readProgram(new CSharpParser(tokenized, diagnostics), tokenized.defines);
    checkDepth(program);
    return program;
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    diagnostics.error(error, error.message);
    return undefined;
  }
}
