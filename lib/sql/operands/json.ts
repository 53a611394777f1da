// A value inside JSON, whose kind may differ from row to row.
import { sql } from "kysely";
import { ID_NAMES } from "../../paths/entities.js";
import { addressesArray, type Segments } from "../../paths/segments.js";
import { typeOf } from "../../query/model/value-type.js";
import type { ValueType } from "../../query/types/arguments.js";
import type { JsonDialect } from "../dialect/dialect.js";
import { and, FALSE, not, or, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { bind } from "./bind.js";
import { nodeAt, nodeOfPart, unless } from "./json-path.js";
import { fetchJson, readJson } from "./json-text.js";
import { flagsSpeltBy, spelledAsText, spellsDecimal, twinsFor } from "./look-alikes.js";
import {
  computed,
  Operand,
  type OrderOperator,
  type Row,
  type Site,
  type Test,
  type Value,
} from "./operand.js";

type Kind = "string" | "number" | "boolean";

const STORAGES = { string: "text", number: "double", boolean: "boolean" } as const;
const KINDS = Object.keys(STORAGES) as Kind[];

/** Where a field of the query lies. The parts of its value that a test looks at have none. */
interface Origin {
  readonly column: Value;
  readonly path: Segments;
}

const MOST_HINTED_VALUES = 20;

export class JsonOperand extends Operand {
  readonly #origin: Origin | undefined;

  constructor(value: Value, site: Site, origin?: Origin) {
    super(value, site);
    this.#origin = origin;
  }

  override typeFor(): ValueType | undefined {
    return this.site.field.type;
  }

  override at(path: Segments): Operand {
    const { field } = this.site;
    if (field.part?.isDeclared && path.length > 0) return this.#partOfDate(path);
    const node = (field.part ? nodeOfPart : nodeAt)(this.sql, path, this.site);
    const origin = { column: this.value, path };
    return new JsonOperand(computed(node, { kind: "json" }), this.site, origin);
  }

  override isNull(): Sql {
    return not(this.isNotNull());
  }

  override isNotNull(): Sql {
    return this.#json.is(this.sql, ...KINDS, "array", "object");
  }

  override isIn(values: readonly Storable[]): Sql {
    if (this.site.field.type) return this.#declared.isIn(values);
    // JSON has no bigints, and a number never equals one.
    const held = values.filter((value) => typeof value !== "bigint");
    const tests = KINDS.flatMap((kind) => {
      const some = held.filter((value) => this.#kindOf(value) === kind);
      return some.length > 0 ? this.#when(kind, (scalar) => scalar.isIn(some)) : [];
    });
    const ofText = spellsDecimal(this.#scalar("string"), held);
    return or([...tests, ...ofText.map((test) => this.#when("string", () => test))]);
  }

  /** What a GIN index can serve. It lets through the lists and objects that `testSingle` fails on. */
  override indexHint(values: readonly Storable[]): Sql | undefined {
    const isExact = (value: Storable): boolean =>
      typeof value === "string" || typeof value === "boolean" || Number.isSafeInteger(value);
    const origin = this.#origin;
    if (origin?.column.storage.kind !== "jsonb") return undefined;
    if (origin.path.some(addressesArray) || this.site.field.type) return undefined;
    if (values.length > MOST_HINTED_VALUES || !values.every(isExact)) return undefined;
    const tests = values.flatMap((value) =>
      ["@", ...ID_NAMES.map((name) => `@."${name}"`)].map(
        (held) => `${held} == ${JSON.stringify(value)}`,
      ),
    );
    const path = origin.path.map((name) => `.${JSON.stringify(name)}`).join("");
    return sql`${origin.column.sql} @? cast(${`$${path} ? (${tests.join(" || ")})`} as jsonpath)`;
  }

  override holdsLookAlike(values: readonly Storable[]): Sql | undefined {
    if (this.site.field.type) return undefined;
    const numbers = twinsFor("number", values);
    const flags = flagsSpeltBy(twinsFor("boolean", values));
    const hasTexts = twinsFor("string", values).length > 0;
    if (numbers.length + flags.length === 0 && !hasTexts) return undefined;
    return this.someValue((value) => {
      const self = value as JsonOperand;
      return or([
        self.#when("string", (text) => spelledAsText(text, values)),
        self.#when("number", (number) => number.isIn(numbers)),
        self.#when("boolean", (flag) => flag.isIn(flags)),
      ]);
    });
  }

  override compare(op: OrderOperator, value: Storable): Sql {
    if (this.site.field.type) return this.#declared.compare(op, value);
    const problem = `holds a value that cannot be compared with ${typeOf(value)}`;
    return this.#only(this.#kindOf(value), problem).compare(op, value);
  }

  override testText(test: Test<Sql>): Sql {
    if (this.site.field.type) return this.#declared.testText(test);
    return this.#when("string", (text) => text.testText(test));
  }

  override asText(): Operand {
    return this.#only("string", "holds a value that cannot be compared with string");
  }

  override searched(needle: string): Sql {
    const cases = KINDS.flatMap((kind) => {
      const text = this.#scalar(kind).searched(needle);
      return text ? sql`when ${this.#json.is(this.sql, kind)} then ${text}` : [];
    });
    return sql`case ${sql.join(cases, sql` `)} end`;
  }

  /** As in memory, a list or an object that would match if it were looked into is an error. */
  override testSingle(test: Test<Operand>): Sql {
    const json = this.#json;
    return this.#bound((self) => {
      const ids = json.arrayOf(...ID_NAMES.map((name) => json.member(self.sql, name)));
      const inner = this.#at(
        sql`case when ${json.is(self.sql, "array")} then ${self.sql} else ${ids} end`,
      );
      const problem = "holds a list or an object: name the part of it to compare";
      const ofComposite = unless(inner.#someElement(test), problem, FALSE, self.sql, this.site);
      return sql`case when ${json.is(self.sql, "array", "object")} then ${ofComposite} else ${test(self)} end`;
    });
  }

  override ifList(list: Test<Operand>, single: Test<Operand>): Sql {
    return this.#bound(
      (self) =>
        sql`case when ${this.#json.is(self.sql, "array")} then ${list(self)} else ${single(self)} end`,
    );
  }

  override someValue(test: Test<Operand>): Sql {
    const json = this.#json;
    return this.#bound((self) => {
      const list = sql`case when ${json.is(self.sql, "array")} then ${self.sql} else ${json.arrayOf(self.sql)} end`;
      return this.#at(list).#someElement(test);
    });
  }

  override notAList(): Sql {
    return unless(this.isNotNull(), "is not a list", FALSE, this.sql, this.site);
  }

  override someRow(test: Test<Row>): Sql {
    const rowOf = ({ value }: Operand): Row => ({
      field: (field) => new JsonOperand(value, { ...this.site, field }).at(field.source),
    });
    return this.ifList(
      (list) =>
        (list as JsonOperand).#someElement((element) =>
          and([element.isNotNull(), test(rowOf(element))]),
        ),
      (single) => single.notAList(),
    );
  }

  /** Where the kinds are mixed, which memory refuses, each kind stays together. */
  override sortTerms(locale?: string): Sql[] {
    if (this.site.field.type) return this.#declared.sortTerms(locale);
    return KINDS.flatMap((kind) => this.#ofKind(kind, "has no order").sortTerms(locale));
  }

  override key(): Value {
    if (this.site.field.type) return this.#declared.key();
    const json = this.#json;
    const key = bind(this.#single("cannot be the key of a group"), this.site, (node) => {
      const spelt = (kind: Kind): Sql =>
        sql`when ${json.is(node, kind)} then ${json.from(json.scalar(node, kind), kind)}`;
      return sql`case ${spelt("string")} ${spelt("number")} when ${json.is(node, "boolean")} then ${node} end`;
    });
    return computed(key, { kind: "json" });
  }

  override extreme(kind: "min" | "max"): Value {
    if (this.site.field.type) return this.#declared.extreme(kind);
    const { field, statement } = this.site;
    const extremes = KINDS.map((each) => this.#ofKind(each, "has no order").extreme(kind).sql);
    const kinds = sql.join(
      extremes.map((extreme) => sql`cast((${extreme}) is not null as integer)`),
      sql` + `,
    );
    const nodes = KINDS.map((each, place) => this.#json.from(extremes[place], each));
    const fail = statement.undecidable(
      field,
      "holds values of several kinds, which have no order",
      extremes[0],
    );
    return computed(
      sql`case when ${kinds} < 2 then coalesce(${sql.join(nodes)}) when ${fail} then null end`,
      { kind: "json" },
    );
  }

  override sum(): Value {
    return this.#addend.sum();
  }

  override average(): Value {
    return this.#addend.average();
  }

  override plain(): Sql {
    return this.site.field.type ? this.#declared.plain() : this.#json.scalar(this.sql, "string");
  }

  override fetched(): Sql {
    return fetchJson(this.#json.text(this.sql));
  }

  override read(stored: unknown): unknown {
    return readJson(stored);
  }

  get #json(): JsonDialect {
    return this.site.statement.dialect.json;
  }

  /** Its value, converted to the type that the rules declare. */
  get #declared(): Operand {
    const text = this.#json.scalar(
      this.#single(`holds a value that is no ${this.site.field.type}`),
      "string",
    );
    return this.derive({
      ...computed(text, { kind: "other" }, this.site.field.type),
      holdsMilliseconds: true,
      isExact: true,
    });
  }

  get #addend(): Operand {
    return this.site.field.type
      ? this.#declared
      : this.#only("number", "holds a value that cannot be added");
  }

  #partOfDate(path: Segments): Operand {
    const { site } = this;
    site.statement.countJsonTest();
    const part = bind(nodeAt(this.sql, path.slice(0, -1), site), site, (node) => {
      const text = computed(this.#json.scalar(node, "string"), { kind: "other" }, "date");
      const date = this.derive({ ...text, holdsMilliseconds: true });
      const isMany = this.#json.is(node, "array", "object");
      return unless(
        isMany,
        "is a part of what is no date",
        date.at(path.slice(-1)).sql,
        node,
        site,
      );
    });
    return this.derive(computed(part, { kind: "integer" }));
  }

  #at(node: Sql): JsonOperand {
    return new JsonOperand(computed(node, { kind: "json" }), this.site);
  }

  #bound(use: Test<JsonOperand>): Sql {
    if (this.#origin) this.site.statement.countJsonTest();
    return bind(this.sql, this.site, (node) => use(this.#at(node)));
  }

  /** Its node, or an error if that is a list or an object. */
  #single(problem: string): Sql {
    return this.#bound(({ sql: node }) =>
      unless(this.#json.is(node, "array", "object"), problem, node, node, this.site),
    );
  }

  #scalar(kind: Kind): Operand {
    return this.derive(computed(this.#json.scalar(this.sql, kind), { kind: STORAGES[kind] }));
  }

  /** Its value, or an error if that is neither of the kind nor null. */
  #only(kind: Kind, problem: string): Operand {
    const value = this.#bound((self) => {
      const isOther = and([self.isNotNull(), not(this.#json.is(self.sql, kind))]);
      return unless(isOther, problem, self.#scalar(kind).sql, self.sql, this.site);
    });
    return this.derive(computed(value, { kind: STORAGES[kind] }));
  }

  /** Its value if that is of the kind, NULL if it is another scalar, and otherwise an error. */
  #ofKind(kind: Kind, problem: string): Operand {
    const value = bind(this.#single(problem), this.site, (node) =>
      this.#at(node).#when(kind, (scalar) => scalar.sql),
    );
    return this.derive(computed(value, { kind: STORAGES[kind] }));
  }

  #when(kind: Kind, use: Test<Operand>): Sql {
    return sql`case when ${this.#json.is(this.sql, kind)} then ${use(this.#scalar(kind))} end`;
  }

  #someElement(test: Test<Operand>): Sql {
    const { from, node } = this.#json.elements(this.sql, sql.id(this.site.statement.newAlias()));
    return sql`exists (select 1 from ${from} where ${test(this.#at(node))})`;
  }

  #kindOf(value: Storable): Kind {
    const type = typeOf(value);
    if (type === "date") {
      return this.refuse('lies in JSON, so the rule types has to say that it is a "date"');
    }
    return type === "bigint" ? "number" : (type as Kind);
  }
}
