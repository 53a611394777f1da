// Parses `$search`: words and "phrases", with AND, OR, NOT and parentheses.
import { fault } from "../request/place.js";
import type { Scanner } from "./scanner.js";

export type Search =
  | { readonly kind: "term"; readonly text: string }
  | { readonly kind: "not"; readonly operand: Search }
  | { readonly kind: "and" | "or"; readonly operands: readonly Search[] };

/** With no term after it, an operator is a word like any other. */
const operator = (word: string): RegExp =>
  new RegExp(String.raw`${word}(?=\s*[("]|\s+[^\s)])`, "y");
const [AND, OR, NOT] = ["AND", "OR", "NOT"].map(operator);

/** Version 4.01's form for what a user has typed so far, in which nothing is an operator. */
const TYPED = /'([^']*(?:''[^']*)*)'(?=\s*(?:\)|$))/y;
const PHRASE = /"([^"\\]*(?:\\.[^"\\]*)*)"/sy;
const WORD = /[^\s()"]+/y;

export function parseSearch(scanner: Scanner): Search {
  const typed = scanner.atEnd ? "" : scanner.match(TYPED)?.[1].replaceAll("''", "'");
  if (typed === undefined) return parseAlternatives(scanner);
  const words = typed.match(/[^\s"]+/g) ?? [];
  return { kind: "and", operands: words.map((text) => toTerm(text, scanner)) };
}

function toTerm(text: string, scanner: Scanner): Search {
  scanner.count("words in a search");
  return { kind: "term", text };
}

function parseAlternatives(scanner: Scanner): Search {
  const operands = [parseTerms(scanner)];
  while (scanner.match(OR)) operands.push(parseTerms(scanner));
  return { kind: "or", operands };
}

function parseTerms(scanner: Scanner): Search {
  const operands = [parseTerm(scanner)];
  while (!scanner.atEnd && !scanner.sees(")") && !scanner.peek(OR)) {
    scanner.match(AND);
    operands.push(parseTerm(scanner));
  }
  return { kind: "and", operands };
}

function parseTerm(scanner: Scanner): Search {
  if (scanner.match(NOT)) return { kind: "not", operand: scanner.nested(() => parseTerm(scanner)) };
  if (scanner.sees("(")) return scanner.parenthesized(() => parseAlternatives(scanner));
  const text = scanner.match(PHRASE)?.[1].replace(/\\(["\\])/g, "$1") ?? scanner.match(WORD)?.[0];
  if (text !== undefined) return toTerm(text, scanner);
  if (scanner.sees('"')) throw fault(scanner.place, "The phrase has no closing quote.");
  throw scanner.expected("a word or a phrase");
}
