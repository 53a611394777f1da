import { ArgumentError, ArgumentNullError } from "../../../errors.js";
import { convertPattern, type Pattern } from "./pattern.js";

/** What a group of a regular expression matched. One that took no part has empty text. */
export class Group {
  readonly success: boolean;
  readonly value: string;

  constructor(
    readonly name: string,
    value: string | undefined,
    readonly index: number,
  ) {
    this.success = value !== undefined;
    this.value = value ?? "";
  }

  toString(): string {
    return this.value;
  }
}

/** A match of a `Regex`, or the lack of one. */
export class Match extends Group {
  constructor(
    /** The whole match, the numbered groups, and then the named ones. */
    readonly groups: readonly Group[],
    /** Finds the match after this one. */
    readonly nextMatch: () => Match,
  ) {
    super("0", groups[0].success ? groups[0].value : undefined, groups[0].index);
  }
}

/** C#'s `match.Groups[key]`. A group that does not exist is one that failed. */
export function groupOf(groups: readonly Group[], key: number | string): Group {
  const found = typeof key === "number" ? groups[key] : groups.find(({ name }) => name === key);
  return found ?? new Group("", undefined, 0);
}

const SUBSTITUTION = /\$(?:(\d+)|\{(\w+)\}|([$&`'+_]))/g;

/**
 * .NET's `Regex`, for its patterns: there `\w` and `\d` take in every script, `$` matches before a
 * last line break, and named groups are numbered last. `options` is a `RegexOptions` number.
 *
 * @example
 * new Regex("\\w+").matches("déjà vu").map((match) => match.value); // => ["déjà", "vu"]
 */
export class Regex {
  readonly #pattern: string;
  readonly #groups: Pattern["groups"];
  readonly #expression: RegExp;

  constructor(
    pattern: string,
    readonly options = 0,
  ) {
    const { source, flags, groups } = convertPattern(pattern, options);
    this.#pattern = pattern;
    this.#groups = groups;
    try {
      this.#expression = new RegExp(source, `dg${flags}`);
    } catch {
      throw new ArgumentError(`Invalid pattern '${pattern}'.`);
    }
  }

  /** Text that stands for itself in a pattern. */
  static escape(text: string): string {
    const letters: Record<string, string> = { "\n": "n", "\r": "r", "\t": "t", "\f": "f" };
    return text.replace(/[\\*+?|{[()^$.# \n\r\t\f]/g, (char) => `\\${letters[char] ?? char}`);
  }

  isMatch(input: string): boolean {
    return this.match(input).success;
  }

  /** The first match at or after `start`. */
  match(input: string, start = 0): Match {
    if (input == null) throw new ArgumentNullError("input");
    this.#expression.lastIndex = start;
    const found = this.#expression.exec(input);
    const groups = this.#groups.map(
      ({ name, position }) =>
        new Group(name, found?.[position], found?.indices?.[position]?.[0] ?? 0),
    );
    const end = found ? this.#expression.lastIndex : input.length;
    // After an empty match the search moves on, by a whole surrogate pair if it is at one.
    const step = found?.[0] ? 0 : input.codePointAt(end)! > 0xffff ? 2 : 1;
    return new Match(found ? groups : groups.slice(0, 1), () => this.match(input, end + step));
  }

  matches(input: string): Match[] {
    const matches: Match[] = [];
    for (let match = this.match(input); match.success; match = match.nextMatch()) {
      matches.push(match);
    }
    return matches;
  }

  /** Replaces each match, or the first `count`. In text, `$1` and `${name}` stand for groups. */
  replace(input: string, replacement: string | ((match: Match) => string), count = -1): string {
    let text = "";
    let end = 0;
    for (const match of this.matches(input).slice(0, count < 0 ? undefined : count)) {
      text += input.slice(end, match.index);
      text +=
        typeof replacement === "string"
          ? substitute(replacement, match, input)
          : replacement(match);
      end = match.index + match.value.length;
    }
    return text + input.slice(end);
  }

  /** The text between the matches, and what their groups took. */
  split(input: string): string[] {
    const parts: string[] = [];
    let end = 0;
    for (const { index, value, groups } of this.matches(input)) {
      const taken = groups.slice(1).filter((group) => group.success);
      parts.push(input.slice(end, index), ...taken.map((group) => group.value));
      end = index + value.length;
    }
    return [...parts, input.slice(end)];
  }

  toString(): string {
    return this.#pattern;
  }
}

function substitute(replacement: string, match: Match, input: string): string {
  return replacement.replace(
    SUBSTITUTION,
    (text, number?: string, name?: string, sign?: string) => {
      if (sign === "$") return "$";
      if (sign === "&") return match.value;
      if (sign === "`") return input.slice(0, match.index);
      if (sign === "'") return input.slice(match.index + match.value.length);
      if (sign === "+") return match.groups[match.groups.length - 1].value;
      if (sign === "_") return input;
      const key = number ?? name!;
      const group = groupOf(match.groups, /^\d+$/.test(key) ? Number(key) : key);
      return group.name ? group.value : text;
    },
  );
}
