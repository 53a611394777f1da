import { holds } from "./conditions.js";
import { SyntaxFault } from "./fault.js";
import { REST_OF_LINE, type Scanner } from "./scanner.js";
import { words } from "./token.js";

const DIRECTIVE = /#[ \t]*(?:[a-z]+|[!:])/y;
const BEFORE_A_DIRECTIVE = /[\s\u0085]*/y;

/** These change nothing that a program does. */
const IGNORED = words("region endregion nullable pragma line warning ! :");

/** An `#if` whose `#endif` is still to come. */
interface Section {
  readonly start: number;
  /** Whether the lines of its current branch are compiled. */
  isActive: boolean;
  /** Whether no later branch can be chosen. */
  isDecided: boolean;
  hasElse: boolean;
}

/** Follows the directives of one file, and steps over the lines that `#if` leaves out. */
export class Preprocessor {
  readonly #defined: Set<string>;
  readonly #open: Section[] = [];

  constructor(defines: readonly string[]) {
    this.#defined = new Set(defines);
  }

  get defined(): string[] {
    return [...this.#defined];
  }

  get #isActive(): boolean {
    return this.#open.at(-1)?.isActive ?? true;
  }

  /** Moves past a directive and all that it leaves out, and says whether there was one. */
  skip(scanner: Scanner): boolean {
    if (!scanner.peek(DIRECTIVE)) return false;
    this.#readLine(scanner);
    while (!this.#isActive && !scanner.atEnd) {
      scanner.take(BEFORE_A_DIRECTIVE);
      this.#readLine(scanner);
    }
    return true;
  }

  finish(): void {
    const section = this.#open.at(-1);
    if (section) throw new SyntaxFault(section.start, "This `#if` has no `#endif`. Add one.");
  }

  #readLine(scanner: Scanner): void {
    const start = scanner.position;
    const name = scanner.take(DIRECTIVE).slice(1).trim();
    const [rest] = scanner.take(REST_OF_LINE).split("//");
    if (name === "if") {
      const isActive = this.#isActive && holds(rest, this.#defined, start);
      this.#open.push({ start, isActive, isDecided: isActive || !this.#isActive, hasElse: false });
    } else if (name === "elif" || name === "else" || name === "endif") {
      this.#endBranch(name, rest, start);
    } else if (this.#isActive) {
      this.#obey(name, rest.trim(), start);
    }
  }

  #endBranch(name: "elif" | "else" | "endif", condition: string, start: number): void {
    const section = this.#open.at(-1);
    if (!section || (section.hasElse && name !== "endif")) {
      throw new SyntaxFault(start, `This \`#${name}\` belongs to no \`#if\`. Remove it.`);
    }
    if (name === "endif") return void this.#open.pop();
    section.hasElse = name === "else";
    section.isActive =
      !section.isDecided && (section.hasElse || holds(condition, this.#defined, start));
    section.isDecided ||= section.isActive;
  }

  #obey(name: string, rest: string, start: number): void {
    if (name === "define") this.#defined.add(rest);
    else if (name === "undef") this.#defined.delete(rest);
    else if (name === "error") {
      throw new SyntaxFault(start, `\`#error\` stops this file: ${rest} Define other symbols.`);
    } else if (!IGNORED.has(name)) {
      throw new SyntaxFault(start, `\`#${name}\` is not a directive of C#. Remove it.`);
    }
  }
}
