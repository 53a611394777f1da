// What the names in a request stand for. The query's own reader admits each, so the rules hold.
import { joinPath, quote, type Segments } from "../../paths/segments.js";
import { Reader, type List } from "../../query/parsing/argument-reader.js";
import { readComparison } from "../../query/parsing/comparison.js";
import { find } from "../../query/rules/allowed-fields.js";
import type { Schema } from "../../query/rules/rules.js";
import type { ComparisonOperator, ValueType } from "../../query/types/arguments.js";
import type { CriterionJSON, ValueJSON } from "../../query/types/json.js";
import { located, unsupported, type Place } from "../request/place.js";
import type { Path } from "../syntax/tree.js";

/** A field that has been admitted. */
export interface Field {
  readonly at: Place;
  /** From the row, or from the element of the innermost lambda. */
  readonly path: string;
  readonly type: ValueType | undefined;
}

/** Where each field is first named, by what errors call it. */
export type Mentions = Map<string, Place>;

/** The lambda that an expression stands in. */
interface Within {
  readonly variable: string;
  /** The list of rows that paths start in. */
  readonly list: List | undefined;
  /** For a list of single values, the list itself, which the variable stands for. */
  readonly values?: Field;
}

export class Scope {
  readonly schema: Schema;
  readonly #mentions: Mentions;
  readonly #reader: Reader;
  readonly #within: Within | undefined;

  constructor(
    schema: Schema,
    mentions: Mentions,
    reader = new Reader(schema, "json"),
    within?: Within,
  ) {
    this.schema = schema;
    this.#mentions = mentions;
    this.#reader = reader;
    this.#within = within;
  }

  /** A field to filter, sort or group by. `below` is a name that a function adds, such as `year`. */
  field(path: Path, below?: string): Field {
    const { at } = path;
    const names = this.#namesOf(path).concat(below ?? []);
    const values = this.#within?.values;
    if (values && names.length === 0) return { ...values, at };
    if (values) throw unsupported(at, "A test of both a list's element and a part of it");
    return this.admit(joinPath(names), at);
  }

  /** A field by the text of its path. */
  admit(path: string, at: Place): Field {
    const { name, type, label } = located(at, () =>
      this.#reader.field(path, "path", this.#within?.list),
    );
    this.#mention(label!, at);
    return { at, path: joinPath(name), type };
  }

  /** The day of the month of a date. */
  dayOf({ at, path }: Field): Field {
    if (this.#within?.values)
      throw unsupported(at, "A date with no time, in a list of single values,");
    return this.admit(`${path}.day`, at);
  }

  /** A path to select, under the path that is being expanded. */
  part(path: Path, parent: Segments): Segments {
    const names = [...parent, ...this.#namesOf(path)];
    if (names.length === 0) return names;
    const part = located(path.at, () => this.#reader.part(joinPath(names), "path"));
    this.#mention(quote(joinPath(part)), path.at);
    return part;
  }

  /** Whether the rules list fields under a path, which is then no list of single values. */
  hasListedFields(path: Path): boolean {
    const names = [...(this.#within?.list?.path ?? []), ...this.#namesOf(path)];
    return find(this.schema.view, names, true)?.view.children !== undefined;
  }

  /** Inside a lambda over a list of rows. */
  overRows(path: Path, variable: string): { path: string; inside: Scope } {
    const text = joinPath(this.#namesOf(path));
    const list = located(path.at, () => this.#reader.list(text, "path", this.#within?.list));
    this.#mention(list.reference.label!, path.at);
    return { path: joinPath(list.reference.name), inside: this.#inside({ variable, list }) };
  }

  /** Inside a lambda over a list of single values. */
  overValues(values: Field, variable: string): Scope {
    return this.#inside({ variable, values, list: this.#within?.list });
  }

  /** One comparison. It is checked here, where its place is known. */
  compare(
    { at, path }: Field,
    op: ComparisonOperator,
    value: ValueJSON | ValueJSON[],
    ignoreCase = false,
  ): CriterionJSON {
    const criterion = { path, op, value, ...(ignoreCase && { ignoreCase }) };
    located(at, () => readComparison(criterion, this.#reader, this.#within?.list));
    return criterion;
  }

  /** Counts a test against the query's limit. A few expressions are read twice at each level. */
  countTest(at: Place): void {
    located(at, () => this.#reader.spend("conditions", 1));
  }

  #namesOf({ at, names }: Path): Segments {
    const [first, ...rest] = names.map((name) => (name === "$count" ? "length" : name));
    if (!this.#within) return first === undefined || first === "$it" ? rest : [first, ...rest];
    const { variable } = this.#within;
    if (first === variable) return rest;
    const hint = `There a path has to start with ${quote(variable)}.`;
    throw unsupported(at, `Inside any or all, the outer name ${quote(first)}`, hint);
  }

  #inside(within: Within): Scope {
    return new Scope(this.schema, this.#mentions, this.#reader, within);
  }

  #mention(label: string, at: Place): void {
    if (!this.#mentions.has(label)) this.#mentions.set(label, at);
  }
}
