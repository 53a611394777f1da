// Each helper beside the C# that it stands for. Both take the arguments `a`, and give text.
import { Decimal } from "decimal.js";
import * as helpers from "truelinq/csharp/runtime";
import { Random } from "../../dotnet/generator/random.js";
import * as inputs from "./inputs.js";

interface Pair {
  args(random: Random): (string | number)[];
  csharp: string;
  ours(a: string[]): string;
}

const { formatDate, formatDecimal, formatDouble, TimeSpan } = helpers;
const MOMENT = "yyyy-MM-dd HH:mm:ss.fff";
const ROUNDINGS = [
  "toEven",
  "awayFromZero",
  "toZero",
  "toNegativeInfinity",
  "toPositiveInfinity",
] as const;
const EXACT_FORMATS = [
  "yyyy-MM-dd",
  "dd/MM/yyyy",
  "d/M/yy",
  "yyyyMMdd",
  "MMM d, yyyy h:mm tt",
  "dddd dd MMMM yyyy",
  "s",
  "o",
  "yyyy-MM-ddTHH:mm:ssZ",
  "yyyy-MM-dd ss.FFF",
  "G",
];

const PreciseDecimal = Decimal.clone({ precision: 60 });

/**
 * The C library under .NET may round either way where a power is within a hundredth of a step of
 * halfway between two doubles, as 17^13 and 14.41^11 are. There .NET has no one answer to compare with.
 */
function powerArguments(random: Random): number[] {
  const [base, exponent] = random.chance(0.5)
    ? [random.between(-3, 12), random.between(-10, 15)]
    : [random.between(0, 99) / 5 + 0.01, random.between(-10, 40)];
  const exact = new PreciseDecimal(base.toPrecision(60)).pow(exponent);
  const margin = exact.isFinite() ? exact.times(Number.EPSILON / 100) : 0;
  const isNearHalfway = exact.minus(margin).toNumber() !== exact.plus(margin).toNumber();
  return isNearHalfway ? powerArguments(random) : [base, exponent];
}

export const PAIRS: Record<string, Pair> = {
  formatDouble: {
    args: (random) => [inputs.double(random), inputs.numberFormat(random)],
    csharp: "double.Parse(a[0]).ToString(a[1])",
    ours: (a) => formatDouble(Number(a[0]), a[1]),
  },
  formatSingle: {
    args: (random) => [inputs.double(random), inputs.numberFormat(random)],
    csharp: "((float)double.Parse(a[0])).ToString(a[1])",
    ours: (a) => helpers.formatSingle(Number(a[0]), a[1]),
  },
  formatInteger: {
    args: (random) => [inputs.integer(random), inputs.numberFormat(random)],
    csharp: "int.Parse(a[0]).ToString(a[1])",
    ours: (a) => helpers.formatInteger(Number(a[0]), a[1]),
  },
  formatDecimal: {
    args: (random) => [inputs.decimal(random), inputs.numberFormat(random)],
    csharp: "decimal.Parse(a[0]).ToString(a[1])",
    ours: (a) => formatDecimal(new Decimal(a[0]), a[1]),
  },
  "decimal arithmetic": {
    args: (random) => [inputs.scaledDecimal(random), inputs.scaledDecimal(random)],
    csharp: `(decimal.Parse(a[0]), decimal.Parse(a[1])) is var (x, y)
      ? string.Join(" ", x, x * y, x - y, x / y, x / y * y, x / y + x, Math.Round(x, 2)) : ""`,
    ours(a) {
      const { addDecimal, divideDecimal, multiplyDecimal, roundDecimal, subtractDecimal } = helpers;
      const [x, y] = a.map((digits) => helpers.parseDecimal(digits, Decimal));
      const quotient = divideDecimal(x, y);
      const results = [
        x,
        multiplyDecimal(x, y),
        subtractDecimal(x, y),
        quotient,
        multiplyDecimal(quotient, y),
        addDecimal(quotient, x),
        roundDecimal(x, 2, Decimal.ROUND_HALF_EVEN),
      ];
      return results.map((result) => formatDecimal(result)).join(" ");
    },
  },
  round: {
    args: (random) => [
      inputs.double(random),
      random.pick([0, 0, 1, 2, 2, 5, 16]),
      random.between(0, 4),
    ],
    csharp: "Math.Round(double.Parse(a[0]), int.Parse(a[1]), (MidpointRounding)int.Parse(a[2]))",
    ours: (a) => formatDouble(helpers.round(Number(a[0]), Number(a[1]), ROUNDINGS[Number(a[2])])),
  },
  power: {
    args: powerArguments,
    csharp: "Math.Pow(double.Parse(a[0]), double.Parse(a[1]))",
    ours: (a) => formatDouble(helpers.power(Number(a[0]), Number(a[1]))),
  },
  parseInteger: {
    args: (random) => [inputs.text(random, "001299 -+.,e\t", 4)],
    csharp: "byte.Parse(a[0])",
    ours: (a) => String(helpers.parseInteger(a[0], "byte")),
  },
  parseDouble: {
    args: (random) => [inputs.text(random, [..."001299 -+.,eE", "NaN", "infinity"], 4)],
    csharp: "double.Parse(a[0])",
    ours: (a) => formatDouble(helpers.parseDouble(a[0])),
  },
  parseDecimal: {
    args: (random) => [inputs.text(random, "001299 -+.,", 5)],
    csharp: "decimal.Parse(a[0])",
    ours: (a) => formatDecimal(helpers.parseDecimal(a[0], Decimal)),
  },
  parseRadix: {
    args: (random) => [
      inputs.text(random, ["0", "1", "1", "7", "ff", "z"], 5),
      random.pick([2, 8, 16, 16, 3]),
    ],
    csharp: "Convert.ToInt32(a[0], int.Parse(a[1]))",
    ours: (a) => String(helpers.parseRadix(a[0], Number(a[1]))),
  },
  split: {
    args: (random) => [
      inputs.text(random, "ab,, ;", 9),
      random.pick(["", ",", ",|;", ", |,", "ab"]),
      random.pick([0, 1, 2, 3, 99]),
      random.between(0, 3),
    ],
    csharp: `string.Concat(a[0]
      .Split(a[1].Split('|', StringSplitOptions.RemoveEmptyEntries), int.Parse(a[2]), (StringSplitOptions)int.Parse(a[3]))
      .Select(part => $"<{part}>"))`,
    ours([text, separators, count, flags]) {
      const options = {
        count: Number(count),
        removeEmpty: "13".includes(flags),
        trim: "23".includes(flags),
      };
      const parts = helpers.split(text, separators.split("|").filter(Boolean), options);
      return parts.map((part) => `<${part}>`).join("");
    },
  },
  "toUpper, toLower and toTitleCase": {
    args: (random) => [
      inputs.text(random, "abAB '-1._éΣ", 8),
      inputs.text(random, "ßıİſǆﬁµᾳᾀᾲΣя", 3),
    ],
    csharp:
      "CultureInfo.InvariantCulture.TextInfo.ToTitleCase(a[0]) + a[1].ToUpper() + a[1].ToLower()",
    ours: (a) => helpers.toTitleCase(a[0]) + helpers.toUpper(a[1]) + helpers.toLower(a[1]),
  },
  formatDate: {
    args: (random) => [
      random.between(-1e9, 4e9) * 1000 + random.pick([0, 120, 7]),
      inputs.dateFormat(random),
    ],
    csharp: "new DateTime(1970, 1, 1).AddMilliseconds(long.Parse(a[0])).ToString(a[1])",
    ours: (a) => formatDate(new Date(Number(a[0])), a[1]),
  },
  "addDays and addMonths": {
    args: (random) => [
      random.between(-1000, 1000) / random.pick([1, 2, 10, 24]),
      random.pick([-30_000, 1, 13, -11, 48]),
    ],
    csharp: `new DateTime(2024, 1, 31).AddDays(double.Parse(a[0])).AddMonths(int.Parse(a[1])).ToString("${MOMENT}")`,
    ours: (a) =>
      formatDate(
        helpers.addMonths(
          helpers.addDays(helpers.dateTime(2024, 1, 31), Number(a[0])),
          Number(a[1]),
        ),
        MOMENT,
      ),
  },
  parseDate: {
    args: (random) => [inputs.dateText(random)],
    csharp: `DateTime.Parse(a[0]).ToString("${MOMENT}")`,
    ours: (a) => formatDate(helpers.parseDate(a[0]), MOMENT),
  },
  "parseDate with a format": {
    args(random) {
      const format = random.pick(EXACT_FORMATS);
      const written = random.chance(0.75) ? format : random.pick(EXACT_FORMATS);
      return [formatDate(new Date(random.between(0, 2e9) * 1000), written), format];
    },
    csharp: `DateTime.ParseExact(a[0], a[1], null).ToString("${MOMENT}")`,
    ours: (a) => formatDate(helpers.parseDate(a[0], a[1]), MOMENT),
  },
  "TimeSpan#toString": {
    args: (random) => [
      Number(inputs.integer(random)) / random.pick([1, 10, 7]),
      random.pick(["", "c", "g", "G", "d\\.hh\\:mm\\:ss\\.ff", "%h", "mm':'ss", "hh:mm", "h"]),
    ],
    csharp: "TimeSpan.FromSeconds(double.Parse(a[0])).ToString(a[1])",
    ours: (a) => TimeSpan.fromSeconds(Number(a[0])).toString(a[1]),
  },
  "TimeSpan.parse": {
    args: (random) => [
      random.pick(["", "-", "2.", "x"]) +
        random.times(random.between(1, 3), () => random.pick(["1", "02", "30", "70"])).join(":"),
    ],
    csharp: "TimeSpan.Parse(a[0])",
    ours: (a) => TimeSpan.parse(a[0]).toString(),
  },
  Random: {
    args: (random) => [inputs.integer(random)],
    csharp: `new Random(int.Parse(a[0])) is var r
      ? $"{Enumerable.Range(0, 60).Max(_ => r.Next())} {r.Next(-5, 50)} {r.NextDouble()} {r.Next(int.MinValue, int.MaxValue)}" : ""`,
    ours(a) {
      const random = new helpers.Random(Number(a[0]));
      const most = Math.max(...Array.from({ length: 60 }, () => random.next()));
      return `${most} ${random.next(-5, 50)} ${formatDouble(random.nextDouble())} ${random.next(-(2 ** 31), 2 ** 31 - 1)}`;
    },
  },
  "sort and PriorityQueue, on ties": {
    args: (random) => [inputs.text(random, "01234", random.pick([4, 18, 50]))],
    csharp: "Ties(a[0].Select(c => (int)c))",
    ours: (a) => ties([...a[0]].map(Number)),
  },
  "sort, on a rise and fall that drives it to its heap": {
    args: (random) => [random.between(1, 600)],
    csharp:
      "Ties(Enumerable.Range(0, int.Parse(a[0])).Select(i => Math.Min(i, int.Parse(a[0]) - i)))",
    ours: (a) =>
      ties(Array.from({ length: Number(a[0]) }, (_, i) => Math.min(i, Number(a[0]) - i))),
  },
  Regex: {
    args: (random) => [
      inputs.pattern(random),
      inputs.text(random, "aab é1\n-_B", 8),
      random.pick([0, 0, 1, 2, 16, 32]),
    ],
    csharp: `new Regex(a[0], (RegexOptions)int.Parse(a[2])) is var regex
      ? string.Join("/", regex.Matches(a[1]).SelectMany(m => m.Groups.Values).Select(g => $"{g.Name}={g.Value}@{g.Index}")
          .Concat(regex.Split(a[1])).Append(regex.Replace(a[1], "[$1\${n}$&$$$\`$'$+$_]"))) : ""`,
    ours([pattern, input, options]) {
      const regex = new helpers.Regex(pattern, Number(options));
      const groups = regex.matches(input).flatMap((match) => match.groups);
      return [
        ...groups.map(({ name, value, index }) => `${name}=${value}@${index}`),
        ...regex.split(input),
        regex.replace(input, "[$1${n}$&$$$`$'$+$_]"),
      ].join("/");
    },
  },
};

/** A checksum of the order in which a sort, and a priority queue, leave the keys' positions. */
function ties(keys: number[]): string {
  const positions = keys.map((_, position) => position);
  const queue = new helpers.PriorityQueue<number, number>();
  for (const position of positions) queue.enqueue(position, keys[position]);
  helpers.sort(positions, (left, right) => keys[left] - keys[right]);
  const order = [...positions, ...positions.map(() => queue.dequeue()[0])];
  return String(order.reduce((sum, position) => (sum * 31 + position) % 1_000_003, 0));
}

export const CSHARP_TIES = `static int Ties(IEnumerable<int> given)
{
    var keys = given.ToArray();
    var positions = Enumerable.Range(0, keys.Length).ToList();
    var queue = new PriorityQueue<int, int>();
    foreach (var position in positions) queue.Enqueue(position, keys[position]);
    positions.Sort((left, right) => keys[left] - keys[right]);
    return positions.Concat(positions.Select(_ => queue.Dequeue())).Aggregate(0, (sum, position) => (sum * 31 + position) % 1_000_003);
}`;

/** A pair's name, its arguments, and what .NET gave: the text, or the class of the exception. */
export type Answer = [name: string, args: string[], result: string];

export const RECORDED_ANSWERS = "spec/csharp/runtime/answers.jsonl";

export function argumentsFor(name: string, seed: number, count: number): string[][] {
  const random = new Random(seed, Object.keys(PAIRS).indexOf(name));
  const lists = random.times(count, () => JSON.stringify(PAIRS[name].args(random).map(String)));
  return [...new Set(lists)].map((list) => JSON.parse(list));
}

export function ourResult(name: string, args: string[]): string {
  try {
    return PAIRS[name].ours(args);
  } catch (error) {
    return (error as Error).name.replace(/Error$/, "Exception");
  }
}
