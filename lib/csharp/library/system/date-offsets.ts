import type { LibraryType } from "../contract.js";
import { all, each, interfacesOf, sameNames, tried, warned } from "../entries.js";
import { dateOrder, moving, NO_TICKS, UNITS } from "./dates.js";

const SELF = "DateTimeOffset";
const CLOCK = "int year, int month, int day, int hour, int minute, int second";
const CULTURE = "IFormatProvider? provider";

const READINGS = {
  "int Year": "$this.clock.getUTCFullYear()",
  "int Month": "$this.clock.getUTCMonth() + 1",
  "int Day": "$this.clock.getUTCDate()",
  "DayOfWeek DayOfWeek": "$this.clock.getUTCDay()",
  "int DayOfYear": "@dayOfYear($this.clock)",
  ...each(["Hour", "Minute", "Second", "Millisecond"], (unit) => ({
    [`int ${unit}`]: `$this.clock.getUTC${unit}s()`,
  })),
  "DateTime Date": "@startOfDay($this.clock)",
  "TimeSpan TimeOfDay": "@TimeSpan.between(@startOfDay($this.clock), $this.clock)",
  "DateTime DateTime": "$this.clock",
  "DateTime UtcDateTime": "new Date($this.getTime())",
  "DateTime LocalDateTime": "@DateTimeOffset.local($this).clock",
  "long Ticks": warned(NO_TICKS, "($this.clock.getTime() + 62135596800000) * 10000"),
  "long ToUnixTimeSeconds()": "Math.floor($this.getTime() / 1000)",
  "long ToUnixTimeMilliseconds()": "$this.getTime()",
};

const ARITHMETIC = {
  ...each(["Days", ...UNITS], (unit) => ({
    [`${SELF} Add${unit}(double value)`]: moving(
      `$this.at(@addTime($this.clock, @TimeSpan.from${unit}($0)))`,
    ),
  })),
  [`${SELF} AddMonths(int months)`]: "$this.at(@addMonths($this.clock, $0))",
  [`${SELF} AddYears(int years)`]: "$this.at(@addYears($this.clock, $0))",
  [`${SELF} Add(TimeSpan timeSpan)`]: moving("$this.at(@addTime($this.clock, $0))"),
  [`${SELF} Subtract(TimeSpan value)`]: moving("$this.at(@addTime($this.clock, $0.negate()))"),
  [`TimeSpan Subtract(${SELF} value)`]: "@TimeSpan.between($0, $this)",
  [`${SELF} operator +(${SELF} d, TimeSpan t)`]: moving("$0.at(@addTime($0.clock, $1))"),
  [`${SELF} operator -(${SELF} d, TimeSpan t)`]: moving("$0.at(@addTime($0.clock, $1.negate()))"),
  [`TimeSpan operator -(${SELF} left, ${SELF} right)`]: "@TimeSpan.between($1, $0)",
};

export const dateTimeOffsetType: LibraryType = {
  name: SELF,
  bases: interfacesOf(SELF),
  typescript: "@DateTimeOffset",
  default: "new @DateTimeOffset(@dateTime(1, 1, 1))",
  test: "$this instanceof @DateTimeOffset",
  members: {
    ...READINGS,
    ...ARITHMETIC,
    ...dateOrder(SELF),
    ...sameNames(["TimeSpan Offset", `${SELF} ToOffset(TimeSpan offset)`]),
    "new(DateTime dateTime, TimeSpan offset)": "new @DateTimeOffset($0, $1)",
    [`new(${CLOCK}, TimeSpan offset)`]:
      "new @DateTimeOffset(@dateTime($0, $1, $2, $3, $4, $5), $6)",
    [`new(${CLOCK}, int millisecond, TimeSpan offset)`]:
      "new @DateTimeOffset(@dateTime($0, $1, $2, $3, $4, $5, $6), $7)",
    ...all(
      ["new(DateTime dateTime)", `implicit operator ${SELF}(DateTime dateTime)`],
      warned(
        "A DateTime keeps no Kind in the output, so this one is taken to be in UTC. Give its offset.",
        "new @DateTimeOffset($0)",
      ),
    ),
    [`static ${SELF} Now`]: "@DateTimeOffset.local(new Date())",
    [`static ${SELF} UtcNow`]: "new @DateTimeOffset(new Date())",
    [`static ${SELF} UnixEpoch`]: "new @DateTimeOffset(new Date(0))",
    [`static ${SELF} MinValue`]: "new @DateTimeOffset(@dateTime(1, 1, 1))",
    [`static ${SELF} MaxValue`]: "new @DateTimeOffset(@dateTime(9999, 12, 31, 23, 59, 59, 999))",
    [`static ${SELF} FromUnixTimeSeconds(long seconds)`]:
      "new @DateTimeOffset(new Date($0 * 1000))",
    [`static ${SELF} FromUnixTimeMilliseconds(long milliseconds)`]:
      "new @DateTimeOffset(new Date($0))",
    [`${SELF} ToUniversalTime()`]: "new @DateTimeOffset($this)",
    [`${SELF} ToLocalTime()`]: "@DateTimeOffset.local($this)",
    [`bool EqualsExact(${SELF} other)`]:
      "$this.getTime() === $0.getTime() && $this.offset.equals($0.offset)",
    [`static ${SELF} Parse(string? input, ${CULTURE} = default)`]:
      "@DateTimeOffset.read($0, @parseDate($0))!",
    [`static ${SELF} ParseExact(string input, string format, ${CULTURE})`]:
      "@DateTimeOffset.read($0, @parseDate($0, $1))!",
    ...all(
      ["", `${CULTURE}, `].map(
        (rest) => `static bool TryParse(string? input, ${rest}out ${SELF} result)`,
      ),
      tried("@DateTimeOffset.read($0, @tryParseDate($0))"),
    ),
  },
};
