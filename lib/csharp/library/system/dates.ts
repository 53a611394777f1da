import type { Node } from "../../tree/nodes.js";
import { someNode } from "../../tree/walk.js";
import type { Call, Emit, LibraryType, Members } from "../contract.js";
import {
  all,
  constant,
  each,
  forBigints,
  heldAsNames,
  interfacesOf,
  noting,
  refused,
  sameNames,
  tried,
  warned,
} from "../entries.js";
import { formatting } from "../values/text.js";

export const UNITS = ["Hours", "Minutes", "Seconds", "Milliseconds"];
const NO_ZONE =
  "A date keeps no Kind and no offset in the output, and is never moved between zones. Convert it with Intl or Temporal.";
export const NO_TICKS =
  "A date is exact to the millisecond in the output, and its Ticks are too large for a number. Subtract two dates instead.";

/** The fact that the program may make a time that is no whole number of milliseconds. */
const SPLITS_TIME = "splits time";

function noteFraction({ context, args: [amount] }: Call): void {
  const isFine = (node: Node): boolean =>
    (node.kind === "binary" && node.operator === "/") ||
    (node.kind === "literal" &&
      typeof node.value === "number" &&
      Number(node.value.toFixed(3)) !== node.value);
  if (someNode(amount.code, isFine)) context.note(SPLITS_TIME);
}

/** Adding to a date, which drops what is less than a millisecond. */
export function moving(template: string): Emit {
  return (call) => {
    noteFraction(call);
    call.context.warnIf(
      [SPLITS_TIME],
      "A date is exact to the millisecond in the output, and this code may add less than that. Round the time first.",
    );
    return call.fill(template);
  };
}

function fromUnit(unit: string): Emit {
  return (call) => {
    noteFraction(call);
    return call.fill(`@TimeSpan.from${unit}($0)`);
  };
}

/** The operators and comparisons of a type that is held as a `Date`. */
export function dateOrder(type: string): Members {
  const pair = `(${type} a, ${type} b)`;
  return {
    ...each(["<", "<=", ">", ">="], (symbol) => ({
      [`bool operator ${symbol}${pair}`]: `$0 ${symbol} $1`,
    })),
    ...each(["==", "!="], (symbol) => ({
      [`bool operator ${symbol}${pair}`]: `$0.getTime() ${symbol}= $1.getTime()`,
    })),
    [`bool Equals(${type} value)`]: "$this.getTime() === $0.getTime()",
    [`int CompareTo(${type} value)`]: "Math.sign($this.getTime() - $0.getTime())",
    [`static int Compare${pair}`]: "Math.sign($0.getTime() - $1.getTime())",
    ...formatting,
  };
}

function calendar(type: string): Members {
  return {
    "int Year": "$this.getUTCFullYear()",
    "int Month": "$this.getUTCMonth() + 1",
    "int Day": "$this.getUTCDate()",
    "DayOfWeek DayOfWeek": "$this.getUTCDay()",
    "int DayOfYear": "@dayOfYear($this)",
    [`${type} AddDays(double value)`]: moving("@addDays($this, $0)"),
    [`${type} AddMonths(int months)`]: "@addMonths($this, $0)",
    [`${type} AddYears(int value)`]: "@addYears($this, $0)",
    [`static ${type} MinValue`]: "@dateTime(1, 1, 1)",
    "string ToShortDateString()": '@formatDate($this, "d")',
    "string ToLongDateString()": '@formatDate($this, "D")',
  };
}

const clock: Members = {
  "int Hour": "$this.getUTCHours()",
  "int Minute": "$this.getUTCMinutes()",
  "int Second": "$this.getUTCSeconds()",
  "int Millisecond": "$this.getUTCMilliseconds()",
  "string ToShortTimeString()": '@formatDate($this, "t")',
  "string ToLongTimeString()": '@formatDate($this, "T")',
};

function parsing(type: string): Members {
  const CULTURE = "IFormatProvider? provider";
  const whole = (date: string): string => (type === "DateOnly" ? `@startOfDay(${date})` : date);
  const ifAny = (date: string): string =>
    type === "DateOnly" ? `[${date}].map((date) => date && @startOfDay(date))[0]` : date;
  const parse =
    (template: string): Emit =>
    (call) => {
      const { constant = "" } = call.args[0];
      if (/\d(?:Z|:\d\d(?:\.\d+)? ?[+-]\d\d(?::?\d\d)?| GMT)$/.test(String(constant))) {
        call.context.warn(
          "This text has an offset. The output moves it to UTC, and .NET to the machine's zone. Leave the offset out.",
        );
      }
      return call.fill(template);
    };
  return {
    [`static ${type} Parse(string? s, ${CULTURE} = default, DateTimeStyles styles = default)`]:
      parse(whole("@parseDate($0)")),
    ...all(
      ["", `${CULTURE}, `, `${CULTURE}, DateTimeStyles styles, `].map(
        (rest) => `static bool TryParse(string? s, ${rest}out ${type} result)`,
      ),
      tried(parse(ifAny("@tryParseDate($0)"))),
    ),
    ...each(["string format", "string[] formats"], (format) => ({
      [`static ${type} ParseExact(string? s, ${format}, ${CULTURE} = default, DateTimeStyles style = default)`]:
        "@parseDate($0, $1)",
      ...all(
        ["", `${CULTURE}, DateTimeStyles style, `].map(
          (rest) => `static bool TryParseExact(string? s, ${format}, ${rest}out ${type} result)`,
        ),
        tried("@tryParseDate($0, $1)"),
      ),
    })),
  };
}

function instant(type: string): Members {
  return {
    ...calendar(type),
    ...clock,
    ...dateOrder(type),
    [`static ${type} UtcNow`]: "new Date()",
    [`static ${type} MaxValue`]: "@dateTime(9999, 12, 31, 23, 59, 59, 999)",
    [`static ${type} UnixEpoch`]: "new Date(0)",
    "DateTime Date": "@startOfDay($this)",
    "TimeSpan TimeOfDay": "@TimeSpan.between(@startOfDay($this), $this)",
    "long Ticks": forBigints(
      "(BigInt($this.getTime()) + 62135596800000n) * 10000n",
      warned(NO_TICKS, "($this.getTime() + 62135596800000) * 10000"),
    ),
    ...each(UNITS, (unit) => ({
      [`${type} Add${unit}(double value)`]: moving(`@addTime($this, @TimeSpan.from${unit}($0))`),
    })),
    [`${type} AddTicks(long value)`]: warned(NO_TICKS, "@addTime($this, new @TimeSpan($0))"),
    [`${type} Add(TimeSpan value)`]: moving("@addTime($this, $0)"),
    [`${type} Subtract(TimeSpan value)`]: moving("@addTime($this, $0.negate())"),
    [`TimeSpan Subtract(${type} value)`]: "@TimeSpan.between($0, $this)",
    [`${type} operator +(${type} d, TimeSpan t)`]: moving("@addTime($0, $1)"),
    [`${type} operator -(${type} d, TimeSpan t)`]: moving("@addTime($0, $1.negate())"),
    [`TimeSpan operator -(${type} d1, ${type} d2)`]: "@TimeSpan.between($1, $0)",
    ...all([`${type} ToUniversalTime()`, `${type} ToLocalTime()`], warned(NO_ZONE, "$this")),
  };
}

const DAY = "int year, int month, int day";
const TIME = "int hour, int minute, int second";

function heldAsDate(name: string, members: Members): LibraryType {
  return {
    name,
    bases: interfacesOf(name),
    typescript: "Date",
    default: "@dateTime(1, 1, 1)",
    test: "$this instanceof Date",
    members,
  };
}

const dateTime = heldAsDate("DateTime", {
  ...instant("DateTime"),
  ...parsing("DateTime"),
  ...all([`new(${DAY})`, `new(${DAY}, ${TIME}, int millisecond = default)`], "@dateTime($args)"),
  [`new(${DAY}, ${TIME}, DateTimeKind kind)`]: "@dateTime($0, $1, $2, $3, $4, $5)",
  [`new(${DAY}, ${TIME}, int millisecond, DateTimeKind kind)`]:
    "@dateTime($0, $1, $2, $3, $4, $5, $6)",
  "new(long ticks, DateTimeKind kind = default)": forBigints(
    warned(NO_TICKS, "new Date(Number(BigInt($0) / 10000n) - 62135596800000)"),
  ),
  "static DateTime Now": "@localNow()",
  "static DateTime Today": "@startOfDay(@localNow())",
  "static int DaysInMonth(int year, int month)": "@daysInMonth($0, $1)",
  "static bool IsLeapYear(int year)": "@isLeapYear($0)",
  "static DateTime SpecifyKind(DateTime value, DateTimeKind kind)": "$0",
  "DateTimeKind Kind": refused(NO_ZONE),
});

const dateOnly = heldAsDate("DateOnly", {
  ...calendar("DateOnly"),
  ...dateOrder("DateOnly"),
  ...parsing("DateOnly"),
  [`new(${DAY})`]: "@dateTime($args)",
  "static DateOnly MaxValue": "@dateTime(9999, 12, 31)",
  "static DateOnly FromDateTime(DateTime dateTime)": "@startOfDay($0)",
  "static DateOnly FromDayNumber(int dayNumber)": "@addDays(@dateTime(1, 1, 1), $0)",
  "int DayNumber": "@TimeSpan.between(@dateTime(1, 1, 1), $this).days",
  "DateTime ToDateTime(TimeOnly time)": "new Date($this.getTime() + $0.getTime())",
});

/** A `TimeOnly` is that time on 1 January 1970. */
const timeOnly: LibraryType = {
  ...heldAsDate("TimeOnly", {
    ...clock,
    ...dateOrder("TimeOnly"),
    "new(int hour, int minute, int second = default, int millisecond = default)":
      "@dateTime(1970, 1, 1, $args)",
    "static TimeOnly MinValue": "new Date(0)",
    "static TimeOnly FromDateTime(DateTime dateTime)": "@timeOnly($0)",
    "static TimeOnly Parse(string s, IFormatProvider? provider = default)":
      "@timeOnly(@parseDate($0))",
    "TimeOnly Add(TimeSpan value)": "@timeOnly(@addTime($this, $0))",
    ...each(["Hours", "Minutes"], (unit) => ({
      [`TimeOnly Add${unit}(double value)`]: `@timeOnly(@addTime($this, @TimeSpan.from${unit}($0)))`,
    })),
    "TimeSpan ToTimeSpan()": "@TimeSpan.fromMilliseconds($this.getTime())",
    "TimeSpan operator -(TimeOnly t1, TimeOnly t2)":
      "@TimeSpan.fromMilliseconds(@timeOnly(new Date($0.getTime() - $1.getTime())).getTime())",
  }),
  default: "new Date(0)",
};

const TICKS_PER = { Millisecond: 1e4, Second: 1e7, Minute: 6e8, Hour: 36e9, Day: 864e9 };
const SPANS = "(TimeSpan t1, TimeSpan t2)";

const timeSpan: LibraryType = {
  name: "TimeSpan",
  bases: interfacesOf("TimeSpan"),
  typescript: "@TimeSpan",
  default: "new @TimeSpan()",
  test: "$this instanceof @TimeSpan",
  members: {
    ...all(
      ["new(long ticks)", "static TimeSpan FromTicks(long value)"],
      forBigints("new @TimeSpan($0)"),
    ),
    "new(int hours, int minutes, int seconds)": "@TimeSpan.of(0, $args)",
    "new(int days, int hours, int minutes, int seconds, int milliseconds = default)":
      "@TimeSpan.of($args)",
    ...each(Object.entries(TICKS_PER), ([unit, ticks]) => ({
      [`static long TicksPer${unit}`]: constant(ticks),
    })),
    "static TimeSpan Zero": "new @TimeSpan()",
    "static TimeSpan MaxValue": "new @TimeSpan(2n ** 63n - 1n)",
    "static TimeSpan MinValue": "new @TimeSpan(-(2n ** 63n))",
    ...each(["Days", ...UNITS], (unit) => ({
      [`static TimeSpan From${unit}(double value)`]: fromUnit(unit),
      ...sameNames([`int ${unit}`, `double Total${unit}`]),
    })),
    "static TimeSpan Parse(string s, IFormatProvider? provider = default)": "@TimeSpan.parse($0)",
    "static bool TryParse(string? s, out TimeSpan result)": tried("@TimeSpan.tryParse($0)"),
    "long Ticks": forBigints("$this.ticks", "Number($this.ticks)"),
    ...sameNames([
      "TimeSpan Add(TimeSpan ts)",
      "TimeSpan Subtract(TimeSpan ts)",
      "TimeSpan Multiply(double factor)",

      "TimeSpan Negate()",
      "TimeSpan Duration()",
      "int CompareTo(TimeSpan value)",
      "bool Equals(TimeSpan obj)",
    ]),
    [`static int Compare${SPANS}`]: "$0.compareTo($1)",
    ...each(["<", "<=", ">", ">="], (symbol) => ({
      [`bool operator ${symbol}${SPANS}`]: `$0 ${symbol} $1`,
    })),
    [`bool operator ==${SPANS}`]: "$0.equals($1)",
    [`bool operator !=${SPANS}`]: "!$0.equals($1)",
    [`TimeSpan operator +${SPANS}`]: "$0.add($1)",
    [`TimeSpan operator -${SPANS}`]: "$0.subtract($1)",
    [`double operator /${SPANS}`]: "Number($0.ticks) / Number($1.ticks)",
    "TimeSpan operator -(TimeSpan t)": "$0.negate()",
    "TimeSpan operator *(TimeSpan timeSpan, double factor)": "$0.multiply($1)",
    "TimeSpan operator *(double factor, TimeSpan timeSpan)": "$1.multiply($0)",
    "TimeSpan operator /(TimeSpan timeSpan, double divisor)": noting(SPLITS_TIME, "$0.divide($1)"),
    "TimeSpan Divide(double divisor)": noting(SPLITS_TIME, "$this.divide($0)"),
    ...formatting,
  },
};

export const dateTypes: readonly LibraryType[] = [
  dateTime,
  dateOnly,
  timeOnly,
  timeSpan,
  heldAsNames("DateTimeKind", ["Unspecified", "Utc", "Local"]),
  heldAsNames("DateTimeStyles", ["None", "RoundtripKind", "AdjustToUniversal"]),
];
