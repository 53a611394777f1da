export { Enumerator, iterate, type IEnumerator } from "./collections/enumerator.js";
export {
  addRange,
  checkIndex,
  checkListIndex,
  copyRange,
  findLastIndex,
  getRange,
  indexOfItem,
  insertRange,
  remove,
  removeAll,
  resize,
} from "./collections/lists.js";
export { at, itemAt, setAt, setItem } from "./collections/indexing.js";
export { PriorityQueue, Queue, Stack } from "./collections/queues.js";
export {
  collection,
  type Collection,
  exceptWith,
  intersectWith,
  keysOf,
  symmetricExceptWith,
  unionWith,
  valuesOf,
} from "./collections/sets.js";
export { SortedDictionary, SortedSet } from "./collections/sorted.js";
export { Span } from "./collections/span.js";
export { binarySearch, sort, sortTogether } from "./collections/sort.js";
export { bound, combine, sameDelegate, without } from "./delegates.js";
export {
  enumNames,
  enumValues,
  formatEnum,
  formatFlags,
  parseEnum,
  tryParseEnum,
  type EnumObject,
} from "./enums.js";
export {
  ApplicationError,
  ArithmeticError,
  checkArgument,
  checkCount,
  checkRange,
  DivideByZeroError,
  FormatError,
  IndexOutOfRangeError,
  messageOf,
  NotImplementedError,
  NotSupportedError,
  nullArgument,
  outOfRange,
  OverflowError,
  TimeoutError,
} from "./errors.js";
export { EMPTY_GUID, newGuid, parseGuid, tryParseGuid } from "./guids.js";
export { Lazy } from "./lazy.js";
export { attempt, required } from "./nullables.js";
export {
  addDecimal,
  averageDecimal,
  decimalDigits,
  divideDecimal,
  multiplyDecimal,
  roundDecimal,
  subtractDecimal,
} from "./numbers/decimal.js";
export { decimal } from "./numbers/decimal-chain.js";
export {
  averageLong,
  checkedLong,
  long,
  modulo,
  quotient,
  saturate,
  ulong,
} from "./numbers/integers.js";
export { inStyle } from "./numbers/styles.js";
export { cast, hasMark, passes } from "./type-tests.js";
export { formatDecimal, formatDouble, formatInteger, formatSingle } from "./numbers/format.js";
export {
  checkDivisor,
  clamp,
  greatestCommonDivisor,
  logarithm,
  modularPower,
  power,
  round,
  sign,
  type MidpointRounding,
} from "./numbers/math.js";
export {
  checkSum,
  failToParse,
  parseBigInteger,
  parseBigRadix,
  parseBoolean,
  parseChar,
  parseDecimal,
  parseDouble,
  parseInteger,
  parseRadix,
  toInteger,
  tryParseBigInteger,
  tryParseBoolean,
  tryParseDecimal,
  tryParseDouble,
  tryParseInteger,
  type IntegerType,
} from "./numbers/parse.js";
export { Random } from "./numbers/random.js";
export type { DecimalLike } from "./numbers/scales.js";
export { RegexOptions } from "./regex/pattern.js";
export { Group, groupOf, Match, Regex } from "./regex/regex.js";
export { Assert } from "./testing/assert.js";
export { type Constraint, Does, Has, Is } from "./testing/constraint.js";
export { AssertionError } from "./testing/failure.js";
export { Mock } from "./testing/mock.js";
export { Rows } from "./testing/rows.js";
export { should, type Should, type Thrown } from "./testing/should.js";
export { testsOf } from "./testing/suite.js";
export { untranslated, unusable } from "./untranslated.js";
export {
  isDigit,
  isLetter,
  isLetterOrDigit,
  isLower,
  isUpper,
  isWhiteSpace,
  toLower,
  toTitleCase,
  toUpper,
} from "./text/chars.js";
export { compareOrdinal, searchable } from "./text/compare.js";
export { write, writeLine } from "./text/console.js";
export { StringBuilder } from "./text/string-builder.js";
export {
  align,
  insertText,
  isNullOrWhiteSpace,
  removeText,
  replace,
  split,
  substring,
  trim,
  trimEnd,
  trimStart,
  type SplitOptions,
} from "./text/strings.js";
export {
  formatBoolean,
  formatText,
  formatValue,
  hashOf,
  newObject,
  typeNameOf,
} from "./text/values.js";
export { formatDate } from "./time/date-format.js";
export { parseDate, tryParseDate } from "./time/date-parse.js";
export {
  addDays,
  addMonths,
  addTime,
  addYears,
  dateTime,
  dayOfYear,
  daysInMonth,
  isLeapYear,
  localNow,
  startOfDay,
  timeOnly,
} from "./time/dates.js";
export { DayOfWeek } from "./time/day-of-week.js";
export { delay } from "./time/delay.js";
export { TimeSpan } from "./time/time-span.js";
export {
  adopt,
  blank,
  build,
  checked,
  copyWith,
  divide,
  exact,
  type IDisposable,
  initialize,
  invalidCast,
  nullableAnd,
  nullableOr,
  offsetOf,
  raise,
  reference,
  remainder,
  slice,
  unmatched,
  type Reference,
} from "./language.js";
export { ConcurrentDictionary } from "./collections/concurrent.js";
export { LinkedList, LinkedListNode } from "./collections/linked-list.js";
export { Complex } from "./numbers/complex.js";
export * from "./rare-errors.js";
export { Bytes, type Encoding } from "./text/bytes.js";
export { CancellationToken, CancellationTokenSource } from "./threading/cancellation.js";
export { Semaphore, TaskCompletionSource } from "./threading/waiting.js";
export { DateTimeOffset } from "./time/date-time-offset.js";
export { Stopwatch } from "./time/stopwatch.js";
