import { typeOf } from "../../query/model/value-type.js";
import type { ValueType } from "../../query/types/arguments.js";
import { asText, or, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { Operand, type OrderOperator, type Test, type Value } from "./operand.js";

/** A column of which nothing is known. The database converts a value to its type, or rejects it. */
export abstract class UntypedOperand extends Operand {
  override isIn(values: readonly Storable[]): Sql {
    const types = [...new Set(values.map((value) => this.#treatmentOf(value)))];
    const tests = types.map((type) => {
      const some = values.filter((value) => this.#treatmentOf(value) === type);
      return type ? this.#as(type).isIn(some) : super.isIn(some);
    });
    return or(tests);
  }

  override compare(op: OrderOperator, value: Storable): Sql {
    const type = this.#treatmentOf(value);
    return type ? this.#as(type).compare(op, value) : super.compare(op, value);
  }

  override testText(test: Test<Sql>): Sql {
    return test(this.sql);
  }

  override searched(): Sql {
    return asText(this.sql);
  }

  override sortTerms(locale?: string): Sql[] {
    return this.#as("string").sortTerms(locale);
  }

  override sum(): Value {
    return this.#as("number").sum();
  }

  override average(): Value {
    return this.#as("number").average();
  }

  protected override comparable(): Sql {
    return this.sql;
  }

  /** Whether the database compares a bare parameter of this number rightly with any column. */
  protected abstract bindsAsItIs(number: Storable): boolean;

  /** The type to take the column for, unless the value can be sent as it is. */
  #treatmentOf(value: Storable): ValueType | undefined {
    const type = typeOf(value);
    if (type === "string" || type === "boolean") return undefined;
    if (type === "date") return "date";
    return this.bindsAsItIs(value) ? undefined : "number";
  }

  #as(type: ValueType): Operand {
    return this.derive({ ...this.value, type });
  }
}
