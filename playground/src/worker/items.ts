import { Grouping } from "../../../lib/index.js";
import { preview, shorten } from "../../../lib/trace/preview.js";
import { isObject, isPlainObject } from "../../../lib/values.js";
import type { Item } from "../running/protocol.js";
import { textOf } from "./values.js";

const LABEL_WIDTH = 40;

/** Gives values labels short enough for a chip. */
export class Items {
  readonly #identities = new Map<unknown, string>();
  readonly #nicknames = new WeakMap<object, string>();

  /** A row of a source goes by its name or title from then on, wherever it turns up. */
  of(value: unknown, isRow = false): Item {
    let facts: string | undefined;
    if (isRow && isObject(value)) {
      const fields = plainFields(value);
      const name = ["name", "title"].map((key) => fields.get(key)).find(isText);
      if (name) {
        this.#nicknames.set(value, name);
        const others = [...fields.values()].filter((field) => field !== name);
        facts = shorten(others.map((field) => this.#label(field, 1)).join(" · "), 2 * LABEL_WIDTH);
      }
    }
    if (!this.#identities.has(value)) this.#identities.set(value, String(this.#identities.size));
    return {
      identity: this.#identities.get(value)!,
      label: shorten(this.#label(value, 2), LABEL_WIDTH),
      detail: preview(value, 200),
      facts,
    };
  }

  #label(value: unknown, depth: number): string {
    if (isText(value)) return value.slice(0, 2 * LABEL_WIDTH);
    if (!isObject(value)) return preview(value, LABEL_WIDTH);
    const nickname = this.#nicknames.get(value) ?? textOf(value);
    if (nickname) return nickname;
    if (depth === 0) return "…";

    const labels = (values: readonly unknown[], separator: string): string =>
      values
        .slice(0, LABEL_WIDTH / 2)
        .map((each) => this.#label(each, depth - 1))
        .join(separator);
    if (value instanceof Grouping) return `${labels([value.key], "")} (${value.count()})`;
    if (Array.isArray(value)) return `[${labels(value, ", ")}]`;
    const fields = isPlainObject(value) ? [...plainFields(value).values()] : [];
    return fields.length > 0 ? labels(fields, " · ") : preview(value, LABEL_WIDTH);
  }
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value.trim() !== "";
}

/** Without getters: looking at a value must not run the user's code. */
function plainFields(value: object): Map<string, unknown> {
  const entries = Object.keys(value)
    .slice(0, 50)
    .map((key) => [key, Object.getOwnPropertyDescriptor(value, key)!] as const);
  return new Map(entries.filter(([, { get }]) => !get).map(([key, field]) => [key, field.value]));
}
