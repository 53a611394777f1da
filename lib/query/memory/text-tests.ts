// The tests of text: `search`, `startsWith`, `endsWith`, and `contains`, which tests lists too.
import { elementsOf, isCollection, isMap } from "../../paths/collections.js";
import { enterArray } from "../../paths/read.js";
import { isNull } from "../../values.js";
import { termsOf, type Search, type TextOperator } from "../model/condition.js";
import { foldCase, foldForSearch } from "../model/folding.js";
import { mismatch, type Reference } from "../model/reference.js";
import { nameOfKind, type Scalar } from "../model/scalar.js";
import { finderOf } from "./equality.js";
import { isInstance, meaningOf } from "./meanings.js";
import { fieldReader, undecidable } from "./read-field.js";

type Test = (held: unknown) => boolean;

export function searchTest(search: Search): Test {
  const fold = (text: string): string => foldForSearch(text, search.ignoreAccents);
  const holds = (held: unknown, term: string, field: Reference, nesting: number): boolean => {
    if (typeof held === "string") return fold(held).includes(term);
    if (isCollection(held)) {
      return elementsOf(held).some((element) => holds(element, term, field, enterArray(nesting)));
    }
    const text = searchedText(held, field);
    return text !== undefined && fold(text).includes(term);
  };
  const terms = termsOf(search).map(fold);
  const fields = search.fields.map((field) => ({ field, read: fieldReader(field) }));
  return (row) =>
    terms.every((term) => fields.some(({ field, read }) => holds(read(row), term, field, 0)));
}

/** A boolean, a time and a plain object have no text to search. */
function searchedText(held: unknown, field: Reference): string | undefined {
  const meaning = meaningOf(held);
  if (typeof meaning === "number" || typeof meaning === "bigint") return String(meaning);
  if (!isInstance(meaning) || meaning.kind === "instant" || meaning.kind === "record")
    return undefined;
  if ("text" in meaning) return meaning.text;
  throw undecidable(field, held);
}

export function textTest(op: TextOperator, sought: string, field: Reference): Test {
  const method = op === "contains" ? "includes" : op;
  const test = (held: unknown, nesting: number): boolean => {
    const meaning = meaningOf(held);
    if (typeof meaning === "string") return meaning[method](sought);
    if (!isInstance(meaning) || meaning.kind === "record") return false;
    if (meaning.kind === "textual") return meaning.text[method](sought);
    // A list is no text. But where an element passes, the query surely meant that element.
    const isDecided =
      isCollection(held) && !elementsOf(held).some((element) => test(element, enterArray(nesting)));
    if (isDecided) return false;
    throw undecidable(field, held);
  };
  return (held) => test(held, 0);
}

export function containsTest(sought: Scalar, field: Reference): Test {
  const find = finderOf([sought], field);
  const inText = typeof sought === "string" ? textTest("contains", sought, field) : undefined;
  return (held) => {
    if (isNull(held)) return false;
    if (isMap(held)) throw mismatch(field, "is a Map: name one of its keys in the path");
    if (isCollection(held)) return elementsOf(held).some((element) => find(element) === 0);
    if (inText) return inText(held);
    throw mismatch(field, `is not a list, so it cannot contain ${nameOfKind(sought)}`);
  };
}

/** What a row holds, with its text folded. */
export function withoutCase(held: unknown, nesting = 0): unknown {
  if (typeof held === "string") return foldCase(held);
  if (isCollection(held) && !isMap(held)) {
    return elementsOf(held).map((element) => withoutCase(element, enterArray(nesting)));
  }
  const meaning = meaningOf(held);
  return isInstance(meaning) && meaning.kind === "textual" ? foldCase(meaning.text) : held;
}
