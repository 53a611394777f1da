import { FormatError, OverflowError } from "../errors.js";
import { literal } from "../numbers/custom-format.js";
import { round } from "../numbers/math.js";

const MILLISECOND = 10_000;
const SECOND = 10_000_000;
const MINUTE = 600_000_000;
const HOUR = 36_000_000_000;
const DAY = 864_000_000_000;

const TEXT =
  /^\s*(-?)(?:(\d+)|(?:(\d+)[.:](?=\d+:\d+:)|(\d+)\.)?(\d+):(\d+)(?::(\d+)(?:\.(\d{1,7}))?)?)\s*$/;
const FORMAT_TOKEN = /'[^']*'|"[^"]*"|\\.|(.)\1*/gs;

/**
 * .NET's `TimeSpan`: a length of time, exact to 100 nanoseconds. It never changes.
 *
 * @example
 * TimeSpan.fromMinutes(90).toString(); // => "01:30:00"
 */
export class TimeSpan {
  /** Its length, in units of 100 nanoseconds. */
  readonly ticks: bigint;

  constructor(ticks: number | bigint = 0) {
    if (!(ticks <= 2 ** 63 && ticks >= -(2 ** 63))) {
      throw new OverflowError("TimeSpan overflowed because the duration is too long.");
    }
    this.ticks = typeof ticks === "bigint" ? ticks : BigInt(Math.trunc(ticks));
  }

  /** The sum of its parts, each of which is an integer. */
  static of(days: number, hours: number, minutes: number, seconds = 0, milliseconds = 0): TimeSpan {
    const total = (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000 + milliseconds;
    return TimeSpan.fromMilliseconds(total);
  }

  /** C#'s `end - start`. */
  static between(start: Date, end: Date): TimeSpan {
    return TimeSpan.fromMilliseconds(end.getTime() - start.getTime());
  }

  static fromDays(days: number): TimeSpan {
    return fromUnits(days, DAY);
  }

  static fromHours(hours: number): TimeSpan {
    return fromUnits(hours, HOUR);
  }

  static fromMinutes(minutes: number): TimeSpan {
    return fromUnits(minutes, MINUTE);
  }

  static fromSeconds(seconds: number): TimeSpan {
    return fromUnits(seconds, SECOND);
  }

  static fromMilliseconds(milliseconds: number): TimeSpan {
    return fromUnits(milliseconds, MILLISECOND);
  }

  /** Reads "[-][d.]hh:mm[:ss[.fffffff]]", or a number of days. */
  static parse(text: string): TimeSpan {
    const span = TimeSpan.tryParse(text);
    if (span) return span;
    if (!TEXT.test(text)) {
      throw new FormatError(`String '${text}' was not recognized as a valid TimeSpan.`);
    }
    throw new OverflowError(
      `The TimeSpan string '${text}' could not be parsed because at least one of the numeric components is out of range or contains too many digits.`,
    );
  }

  /** As `parse`, but gives `undefined` where that throws. */
  static tryParse(text: string | null | undefined): TimeSpan | undefined {
    const match = TEXT.exec(text ?? "");
    if (!match) return undefined;
    const days = match[2] ?? match[3] ?? match[4];
    let parts = [days, match[5], match[6], match[7]].map((part) => Number(part ?? 0));
    // .NET reads "36:10:05", whose first part is too large for hours, as days, hours and minutes.
    if (!days && match[7] && !match[8] && parts[1] > 23) parts = [...parts.slice(1), 0];
    if (parts[1] > 23 || parts[2] > 59 || parts[3] > 59) return undefined;
    const fraction = new TimeSpan(Number((match[8] ?? "").padEnd(7, "0")));
    const span = TimeSpan.of(parts[0], parts[1], parts[2], parts[3]).add(fraction);
    return match[1] ? span.negate() : span;
  }

  get days(): number {
    return Number(this.ticks / BigInt(DAY));
  }

  get hours(): number {
    return this.#part(HOUR, 24n);
  }

  get minutes(): number {
    return this.#part(MINUTE, 60n);
  }

  get seconds(): number {
    return this.#part(SECOND, 60n);
  }

  get milliseconds(): number {
    return this.#part(MILLISECOND, 1000n);
  }

  get totalDays(): number {
    return Number(this.ticks) / DAY;
  }

  get totalHours(): number {
    return Number(this.ticks) / HOUR;
  }

  get totalMinutes(): number {
    return Number(this.ticks) / MINUTE;
  }

  get totalSeconds(): number {
    return Number(this.ticks) / SECOND;
  }

  get totalMilliseconds(): number {
    return Number(this.ticks) / MILLISECOND;
  }

  add(other: TimeSpan): TimeSpan {
    return new TimeSpan(this.ticks + other.ticks);
  }

  subtract(other: TimeSpan): TimeSpan {
    return new TimeSpan(this.ticks - other.ticks);
  }

  multiply(factor: number): TimeSpan {
    return new TimeSpan(round(Number(this.ticks) * factor));
  }

  divide(divisor: number): TimeSpan {
    return new TimeSpan(round(Number(this.ticks) / divisor));
  }

  negate(): TimeSpan {
    return new TimeSpan(-this.ticks);
  }

  /** Its absolute value. */
  duration(): TimeSpan {
    return this.ticks < 0 ? this.negate() : this;
  }

  equals(other: unknown): boolean {
    return other instanceof TimeSpan && this.ticks === other.ticks;
  }

  compareTo(other: TimeSpan): number {
    return Math.sign(Number(this.ticks - other.ticks));
  }

  /** Its milliseconds, so that `<` and `>` work. */
  valueOf(): number {
    return this.totalMilliseconds;
  }

  /** In one of .NET's formats: "c", "g", "G" or a custom one. */
  toString(format?: string | null): string {
    const pattern = standardPattern(this, format || "c") ?? format!;
    const span = this.duration();
    return pattern.replace(FORMAT_TOKEN, (token) => formatToken(span, token));
  }

  toJSON(): string {
    return this.toString();
  }

  #part(unit: number, count: bigint): number {
    return Number((this.ticks / BigInt(unit)) % count);
  }
}

function fromUnits(count: number, unit: number): TimeSpan {
  return new TimeSpan(Number.isInteger(count) ? BigInt(count) * BigInt(unit) : count * unit);
}

function standardPattern({ ticks, days }: TimeSpan, format: string): string | undefined {
  if (format.length > 1) return undefined;
  const sign = ticks < 0 ? "'-'" : "";
  const hasFraction = ticks % BigInt(SECOND) !== 0n;
  if (format === "G") return `${sign}d':'hh':'mm':'ss'.'fffffff`;
  if (format === "g") {
    return `${sign}${days ? "d':'" : ""}h':'mm':'ss${hasFraction ? "'.'FFFFFFF" : ""}`;
  }
  if (!"ctT".includes(format)) throw badFormat();
  return `${sign}${days ? "d'.'" : ""}hh':'mm':'ss${hasFraction ? "'.'fffffff" : ""}`;
}

function formatToken(span: TimeSpan, token: string): string {
  const [letter] = token;
  if ("'\"\\".includes(letter)) return literal(token);
  if (letter === "%") return "";
  if (letter === "f" || letter === "F") {
    const digits = String(span.ticks % BigInt(SECOND)).padStart(7, "0");
    const shown = digits.slice(0, token.length);
    return letter === "f" ? shown : shown.replace(/0+$/, "");
  }
  const part = { d: span.days, h: span.hours, m: span.minutes, s: span.seconds }[letter];
  if (part === undefined || (letter !== "d" && token.length > 2)) throw badFormat();
  return String(part).padStart(token.length, "0");
}

function badFormat(): FormatError {
  return new FormatError("Input string was not in a correct format.");
}
