// The piece of a topic's text that shows why it was found.
import type { Topic } from "./topic.js";
import { indexTermsOf, WORD } from "./words.js";

export type Excerpt = readonly { readonly text: string; readonly isMatch: boolean }[];

interface Match {
  readonly start: number;
  readonly end: number;
  readonly term: string;
}

const LENGTH = 140;
const LEAD = 30;

/** Prose is preferred to code. With no match in either, the excerpt is the topic's opening. */
export function excerptOf({ text, code }: Topic, terms: readonly string[]): Excerpt {
  for (const source of [text, code]) {
    const matches = matchesIn(source, terms);
    if (matches.length > 0) return cut(source, matches);
  }
  return cut(text || code, []);
}

function matchesIn(text: string, terms: readonly string[]): Match[] {
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    const term = indexTermsOf(word).find((candidate) => terms.includes(candidate));
    return term === undefined ? [] : [{ start: index, end: index + word.length, term }];
  });
}

function cut(text: string, matches: readonly Match[]): Excerpt {
  const shown = richestRun(matches);
  const start = text.lastIndexOf(" ", Math.max((shown[0]?.start ?? 0) - LEAD, 0)) + 1;
  const end = `${text} `.indexOf(" ", Math.min(start + LENGTH, text.length));

  const parts = [{ text: start > 0 ? "…" : "", isMatch: false }];
  let position = start;
  for (const match of shown) {
    parts.push({ text: text.slice(position, match.start), isMatch: false });
    parts.push({ text: text.slice(match.start, match.end), isMatch: true });
    position = match.end;
  }
  parts.push({ text: text.slice(position, end) + (end < text.length ? "…" : ""), isMatch: false });
  return parts;
}

/** The first of the runs of matches that fit in an excerpt and have the most different terms. */
function richestRun(matches: readonly Match[]): readonly Match[] {
  const variety = (run: readonly Match[]): number => new Set(run.map(({ term }) => term)).size;
  let richest: readonly Match[] = [];
  for (const { start } of matches) {
    const run = matches.filter(
      (other) => other.start >= start && other.end <= start + LENGTH - LEAD,
    );
    if (variety(run) > variety(richest)) richest = run;
  }
  return richest;
}
