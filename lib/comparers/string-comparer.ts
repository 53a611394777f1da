import { requireString } from "../arguments.js";
import { ArgumentError } from "../errors.js";
import { identity, isNull } from "../values.js";
import type { IComparer } from "./comparer.js";
import { compareInvariant, compareNulls, type Compare } from "./default-order.js";
import { EQUALITY, type Equality, type IEqualityComparer } from "./equality.js";
import { compareOrdinal, foldCase } from "./ordinal.js";

type NullableString = string | null | undefined;

/**
 * An order and an equality for strings. Null comes first, and equals only null.
 *
 * @example
 * from(["b", "a", "B"]).order(StringComparer.ordinal).toArray(); // => ["B", "a", "b"]
 * from(["b", "a", "B"]).distinct(StringComparer.ordinalIgnoreCase).toArray(); // => ["b", "a"]
 */
export class StringComparer
  implements IComparer<NullableString>, IEqualityComparer<NullableString>
{
  /** By UTF-16 code unit, as `<` and `===` compare. */
  static readonly ordinal: StringComparer = new StringComparer(compareOrdinal, identity);

  /** By code unit, once each character is in upper case. */
  static readonly ordinalIgnoreCase: StringComparer = new StringComparer(
    (left, right) => compareOrdinal(foldCase(left), foldCase(right)),
    foldCase,
  );

  /** Unicode's root collation: the default order of strings, whatever the machine's language. */
  static readonly invariantCulture: StringComparer = new StringComparer(compareInvariant);

  /** The root collation, blind to case but not to accents. */
  static readonly invariantCultureIgnoreCase: StringComparer = new StringComparer(
    collate("en", "accent"),
  );

  /** The collation of the machine's or the browser's language. */
  static readonly currentCulture: StringComparer = new StringComparer(collate());

  /** The collation of the machine's or the browser's language, blind to case. */
  static readonly currentCultureIgnoreCase: StringComparer = new StringComparer(
    collate(undefined, "accent"),
  );

  /** Compares two strings. It is bound, so it can be handed to `Array#sort`. */
  declare readonly compare: (left: NullableString, right: NullableString) => number;

  /** Whether `compare` gives 0. It is bound. */
  declare readonly equals: (left: NullableString, right: NullableString) => boolean;

  /** Only the ordinal comparers have a hash: `Intl` offers none for a collation. */
  declare readonly getHashCode: ((value: string) => string) | undefined;

  /** @internal */
  declare readonly [EQUALITY]: Equality;

  private constructor(compareText: Compare<string>, hashText?: (text: string) => string) {
    const compare: Compare<unknown> = (left, right) =>
      isNull(left) || isNull(right)
        ? compareNulls(left, right)
        : compareText(requireString(left, "left"), requireString(right, "right"));
    const equals = (left: unknown, right: unknown): boolean => compare(left, right) === 0;
    const canonical =
      hashText && ((key: unknown) => (isNull(key) ? null : hashText(requireString(key, "value"))));
    this.compare = compare;
    this.equals = equals;
    this.getHashCode = canonical && ((value) => canonical(value) ?? "");
    this[EQUALITY] = { equals, canonical, compare };
  }

  /**
   * The collation of a language, as `Intl.Collator` gives it.
   *
   * @example
   * from(["å", "z"]).order(StringComparer.create("sv")).toArray(); // => ["z", "å"]
   */
  static create(locale: string, collatorOptions?: Intl.CollatorOptions): StringComparer {
    requireString(locale, "locale");
    try {
      // English is the fallback for a language that is not known, or else the machine would be.
      return new StringComparer(new Intl.Collator([locale, "en"], collatorOptions).compare);
    } catch (error) {
      const name = collatorOptions ? undefined : "locale";
      throw new ArgumentError(`No collation for "${locale}".`, name, (error as Error).message);
    }
  }
}

/** The collator is made on first use, as making one takes milliseconds. */
function collate(locale?: string, sensitivity?: "accent"): Compare<string> {
  let collator: Intl.Collator | undefined;
  return (left, right) =>
    (collator ??= new Intl.Collator(locale, { sensitivity })).compare(left, right);
}
