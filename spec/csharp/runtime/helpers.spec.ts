// What the recorded answers and programs do not reach. The values are .NET's.
import { setImmediate } from "node:timers/promises";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import { ArgumentError, ArgumentNullError, ArgumentOutOfRangeError, from } from "truelinq";
import * as helpers from "truelinq/csharp/runtime";

const { dateTime, formatValue, FormatError, NotSupportedError, OverflowError, Regex, TimeSpan } =
  helpers;

describe("write and writeLine, where there is only console.log", () => {
  async function linesOf(program: () => void): Promise<string[]> {
    const lines: string[] = [];
    const { log } = console;
    const stdout = Object.getOwnPropertyDescriptor(process, "stdout")!;
    console.log = (line) => lines.push(line);
    Object.defineProperty(process, "stdout", { value: undefined, configurable: true });
    try {
      program();
      await Promise.resolve();
    } finally {
      Object.defineProperty(process, "stdout", stdout);
      console.log = log;
    }
    await setImmediate();
    return lines;
  }

  it("logs whole lines, and the last one when the script ends", async () => {
    const lines = await linesOf(() => {
      helpers.write("a");
      helpers.write(null);
      helpers.writeLine(1);
      helpers.write("b\n\nc");
    });
    expect(lines).to.eql(["a1", "b", "", "c"]);
  });
});

describe("formatValue", () => {
  it("writes each kind of value as .NET does", () => {
    const values = [
      null,
      "a",
      true,
      1e21,
      5n,
      dateTime(2024, 3, 5),
      new TimeSpan(1),
      new Decimal("1e-7"),
      { a: [1, 2] },
      {},
      new (class Cat {})(),
      new helpers.StringBuilder("b"),
    ];
    expect(values.map((value) => formatValue(value))).to.eql([
      "",
      "a",
      "True",
      "1E+21",
      "5",
      "03/05/2024 00:00:00",
      "00:00:00.0000001",
      "0.0000001",
      "{ A = (1, 2) }",
      "{ }",
      "Cat",
      "b",
    ]);
  });

  it("takes a whole number for an integer where the format needs one", () => {
    expect(formatValue(255, "X4")).to.equal("00FF");
    expect(() => formatValue(1.5, "D")).to.throw(FormatError, "Format specifier was invalid.");
  });
});

describe("the formats", () => {
  it("write null as nothing", () => {
    const formats = [
      helpers.formatDouble,
      helpers.formatSingle,
      helpers.formatInteger,
      helpers.formatDecimal,
      helpers.formatDate,
    ];
    expect(formats.map((format) => format(null))).to.eql(["", "", "", "", ""]);
    expect(helpers.formatFlags(helpers.DayOfWeek, null)).to.equal("");
  });

  it("show a date's offset as UTC's", () => {
    expect(helpers.formatDate(dateTime(2024, 3, 5), "z zz zzz g")).to.equal("+0 +00 +00:00 A.D.");
  });

  it("write a decimal's negative zero as zero", () => {
    expect(helpers.formatDecimal(new Decimal("-0"))).to.equal("0");
  });
});

describe("hashOf", () => {
  it("is the same for equal values, and tells these apart", () => {
    const make = () => [
      "a",
      1,
      null,
      [1, "b"],
      dateTime(2024, 1, 1),
      new Decimal("1.50"),
      { getHashCode: () => 7 },
    ];
    const hashes = make().map((value) => helpers.hashOf(value));
    expect(make().map((value) => helpers.hashOf(value))).to.eql(hashes);
    expect(new Set(hashes).size).to.equal(hashes.length);
  });
});

describe("typeNameOf", () => {
  it("gives .NET's name", () => {
    const values = [
      1,
      1.5,
      "a",
      true,
      new Date(),
      new TypeError(),
      new FormatError(),
      new (class ParseError extends Error {})(),
    ];
    expect(values.map(helpers.typeNameOf)).to.eql([
      "Int32",
      "Double",
      "String",
      "Boolean",
      "DateTime",
      "NullReferenceException",
      "FormatException",
      "ParseError",
    ]);
  });
});

describe("the helpers throw as .NET does", () => {
  const rows: [() => unknown, new (...args: never[]) => Error, string][] = [
    [() => helpers.parseInteger(null), ArgumentNullError, "(Parameter 's')"],
    [() => helpers.checkDivisor(0n), helpers.DivideByZeroError, "Attempted to divide by zero."],
    [
      () => helpers.checkCount(-1, "count"),
      ArgumentOutOfRangeError,
      "count ('-1') must be a non-negative value.",
    ],
    [() => helpers.parseDouble(null), ArgumentNullError, "Value cannot be null."],
    [() => helpers.parseRadix("0x", 16), FormatError, "Could not find any recognizable digits."],
    [() => helpers.parseRadix("256", 10, "byte"), OverflowError, "for an unsigned byte."],
    [() => new Regex("\\2(a)"), ArgumentError, "Invalid pattern"],
    [() => helpers.parseDate(null), ArgumentNullError, "(Parameter 's')"],
    [() => helpers.parseBoolean(null), ArgumentNullError, "(Parameter 'value')"],
    [
      () => helpers.parseBoolean("x"),
      FormatError,
      "String 'x' was not recognized as a valid Boolean.",
    ],
    [() => helpers.parseChar("xy"), FormatError, "String must be exactly one character long."],
    [() => helpers.parseGuid("x"), FormatError, "Unrecognized Guid format."],
    [
      () => helpers.parseEnum(helpers.DayOfWeek, "x"),
      ArgumentError,
      "Requested value 'x' was not found.",
    ],
    [() => helpers.toInteger(NaN), OverflowError, "too large or too small for an Int32."],
    [() => helpers.clamp(1, 3, 2), ArgumentError, "'3' cannot be greater than 2."],
    [() => helpers.sign(NaN), helpers.ArithmeticError, "Function does not accept floating point"],
    [
      () => helpers.multiplyDecimal(new Decimal("1e20"), new Decimal("1e20")),
      OverflowError,
      "for a Decimal.",
    ],
    [
      () => helpers.removeText("abc", 5),
      ArgumentOutOfRangeError,
      "startIndex cannot be larger than length",
    ],
    [
      () => dateTime(2023, 2, 3, 25),
      ArgumentOutOfRangeError,
      "Hour, Minute, and Second parameters",
    ],
    [
      () => dateTime(2023, 2, 3, 0, 0, 0, 1000),
      ArgumentOutOfRangeError,
      "(Parameter 'millisecond')",
    ],
    [() => helpers.daysInMonth(2023, 13), ArgumentOutOfRangeError, "(Parameter 'month')"],
    [
      () => helpers.addDays(dateTime(1, 1, 1), -1),
      ArgumentOutOfRangeError,
      "un-representable DateTime. (Parameter 'value')",
    ],
    [() => TimeSpan.fromDays(1e9), OverflowError, "the duration is too long."],
    [() => new helpers.Random().next(2, 1), ArgumentOutOfRangeError, "(Parameter 'minValue')"],
    [
      () => helpers.getRange([1], 0, -1),
      ArgumentOutOfRangeError,
      "Non-negative number required. (Parameter 'count')",
    ],
    [() => new helpers.PriorityQueue().peek(), Error, "Queue empty."],
    [() => helpers.collection(from([1])).add(2), NotSupportedError, "Only a list or a set"],
    [
      () => (new helpers.StringBuilder().length = -1),
      ArgumentOutOfRangeError,
      "(Parameter 'value')",
    ],
    [
      () => helpers.checkArgument("", "name", "text"),
      ArgumentError,
      "The value cannot be an empty string. (Parameter 'name')",
    ],
    [() => new Regex("a").match(null as never), ArgumentNullError, "(Parameter 'input')"],
  ];
  for (const [action, type, message] of rows) {
    it(message, () => void expect(action).to.throw(type, message));
  }

  it("with its default messages", () => {
    const { ApplicationError, ArithmeticError } = helpers;
    const errors = [
      new FormatError(),
      new NotSupportedError(),
      new ApplicationError(),
      new ArithmeticError(),
      new helpers.TimeoutError(),
      helpers.outOfRange(),
    ];
    expect(errors.map(({ message }) => message)).to.eql([
      "One of the identified items was in an invalid format.",
      "Specified method is not supported.",
      "Error in the application.",
      "Overflow or underflow in the arithmetic operation.",
      "The operation has timed out.",
      "Specified argument was out of the range of valid values.",
    ]);
  });
});

describe("null", () => {
  it("is not parsed", () => {
    const parsers = [
      helpers.tryParseInteger,
      helpers.tryParseDouble,
      helpers.tryParseBoolean,
      helpers.tryParseGuid,
      helpers.tryParseDate,
      TimeSpan.tryParse,
    ];
    expect(parsers.filter((parse) => parse(null) !== undefined)).to.eql([]);
    expect(helpers.tryParseEnum(helpers.DayOfWeek, null)).to.equal(undefined);
    expect(helpers.tryParseDecimal(null, Decimal)).to.equal(undefined);
  });

  it("converts to 0, and comes before any text", () => {
    expect([helpers.toInteger(null), helpers.parseRadix(null, 2)]).to.eql([0, 0]);
    expect([helpers.compareOrdinal(null, ""), helpers.compareOrdinal("", "ab")]).to.eql([-1, -2]);
  });
});

describe("enums", () => {
  it("list a negative value last, and parse a number", () => {
    enum Sign {
      Minus = -1,
      Zero,
      Plus,
    }
    expect(helpers.enumNames(Sign)).to.eql(["Zero", "Plus", "Minus"]);
    expect(helpers.parseEnum(Sign, " 7")).to.equal(7);
  });
});

describe("TimeSpan", () => {
  it("gives its parts and totals, and its text as JSON", () => {
    const span = TimeSpan.of(0, 1, 30, 0, 900);
    expect([span.milliseconds, span.totalHours, span.totalSeconds]).to.eql([900, 1.50025, 5400.9]);
    expect(JSON.stringify(span)).to.equal('"01:30:00.9000000"');
  });
});

describe("delay", () => {
  it("settles after what is due sooner", async () => {
    const order: string[] = [];
    await Promise.all([
      helpers.delay(5).then(() => order.push("late")),
      helpers.delay(0).then(() => order.push("soon")),
    ]);
    expect(order).to.eql(["soon", "late"]);
  });
});

describe("the helpers refuse what they would get wrong", () => {
  it("a long that a number cannot hold", () => {
    expect(() => helpers.parseInteger("9007199254740993", "long")).to.throw(RangeError, "--exact");
  });

  for (const pattern of [
    "(?>a)",
    "(?(a)b|c)",
    "a(?i)b",
    "\\Ga",
    "\\p{IsGreek}",
    "(?<a>.)(?<a>.)",
  ]) {
    it(`the pattern ${pattern}`, () =>
      void expect(() => new Regex(pattern)).to.throw(NotSupportedError));
  }

  it("a search from the right", () => {
    expect(() => new Regex("a", helpers.RegexOptions.RightToLeft)).to.throw(NotSupportedError);
  });
});

describe("the collections", () => {
  it("are empty once cleared", () => {
    const tasks = new helpers.PriorityQueue<string, number>();
    tasks.enqueue("a", 1);
    const all = [
      tasks,
      new helpers.Stack([1]),
      new helpers.Queue([1]),
      new helpers.SortedSet([1]),
      new helpers.SortedDictionary([[1, 2]]),
    ];
    for (const collection of all) collection.clear();
    expect(all.map(({ size }) => size)).to.eql([0, 0, 0, 0, 0]);
  });

  it("addRange takes more items than a call can", () => {
    const list: number[] = [];
    helpers.addRange(list, new Array(200_000).fill(0));
    expect(list).to.have.length(200_000);
  });

  it("an Enumerator closes its source, as an enumerator and as an iterator", () => {
    let closed = 0;
    function* source() {
      try {
        yield* [1, 2];
      } finally {
        closed++;
      }
    }
    const enumerator = new helpers.Enumerator(source());
    expect([enumerator.moveNext(), enumerator.current]).to.eql([true, 1]);
    enumerator.dispose();
    const [first] = { [Symbol.iterator]: () => new helpers.Enumerator(source()) };
    expect([enumerator.moveNext(), first, closed]).to.eql([false, 1, 2]);
  });

  it("a seeded shuffle is .NET's", () => {
    const numbers = [1, 2, 3, 4, 5];
    new helpers.Random(42).shuffle(numbers);
    expect(numbers).to.eql([4, 2, 3, 5, 1]);
  });
});
