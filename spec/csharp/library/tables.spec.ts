import { expect } from "chai";
import * as core from "truelinq";
import * as streams from "truelinq/async";
import { translate } from "truelinq/csharp";
import * as runtime from "truelinq/csharp/runtime";
import { library } from "../../../lib/csharp/library/index.js";

const TYPES_ONLY = [
  "Encoding",
  "Constraint",
  "Should",
  "Thrown",
  "IComparer",
  "IDisposable",
  "IEnumerator",
  "IEqualityComparer",
  "FromEnd",
  "IndexRange",
  "MidpointRounding",
];

describe("the library's tables", () => {
  it("have every operator of .NET's that truelinq has", () => {
    const additions = [
      "constructor",
      "fullJoin",
      "pipe",
      "forEach",
      "stringJoin",
      "toJSON",
      "memoize",
    ];
    const operators = [core.Enumerable, core.OrderedEnumerable]
      .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
      .filter((name) => !additions.includes(name));
    const listed = Object.keys(library.extensions).join("\n").toLowerCase();
    expect(operators).to.have.length(69);
    expect(operators.filter((name) => !listed.includes(` ${name.toLowerCase()}<`))).to.eql([]);
  });

  it("import only what is exported", () => {
    const templates = library.types
      .flatMap(({ members, ...forms }) => [...Object.values(members), ...Object.values(forms)])
      .filter((template) => typeof template === "string");
    const imported = new Set(templates.join(" ").match(/(?<=@)\w+/g));
    const known = [
      ...Object.keys(core),
      ...Object.keys(streams),
      ...Object.keys(runtime),
      ...TYPES_ONLY,
      "Decimal",
    ];
    expect(imported.size).to.be.above(80);
    expect([...imported].filter((name) => !known.includes(name))).to.eql([]);
  });
});

function messagesOf(source: string, severity: string): string {
  const { diagnostics } = translate(source);
  return diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map(({ message }) => message)
    .join("\n");
}

describe("the library warns where it may not give .NET's answer", () => {
  const rows = [
    ["Console.WriteLine(Math.Sin(1));", "last digit"],
    ["Console.WriteLine(Math.Pow(2, 0.3));", "last digit"],
    ["DateTime.Today + TimeSpan.FromDays(1) / 7", "exact to the millisecond"],
    ["DateTime.Today.AddDays(1.0 / 7)", "exact to the millisecond"],
    ["var limit = long.MinValue;", "exact only to 2^53"],
    [
      "var d = new Dictionary<int, int>(); foreach (var k in d.Keys) d.Add(k + 1, 0);",
      "changed inside the loop",
    ],
    ["var limit = long.MaxValue;", "exact only to 2^53"],
    ["numbers.FirstOrDefault()", "If it is a value type"],
    ["users.Select(u => u.Age).ElementAtOrDefault(2)", "If it is a value type"],
    ["new[] { 1 }.Cast<long>()", "Cast does not convert"],
    ["new[] { (1, new[] { 2 }) }.Distinct()", "by reference"],
    ["new[] { new[] { 2 } }.Order()", "has no order"],
    ["new[] { 1 }.Where(n => n > 0).TryGetNonEnumeratedCount(out var n);", "know their count"],
    [
      "var set = new HashSet<int>(); set.Remove(1); set.Add(2); foreach (var n in set) { }",
      "freed place",
    ],
    ["new[] { 1 }.ToImmutableHashSet()", "an order of its own"],
    ["Console.WriteLine(new[] { 1 }.Where(n => n > 0));", "name of a class"],
    ["Console.WriteLine(new Exception());", "stack trace"],
    ["var format = Read(); Console.WriteLine((string)format, 1.5f);", "not a constant"],
    ['DateTime.UtcNow.ToString("o")', "no Kind and no offset"],
    ['DateTime.Parse("2024-03-05T10:00:00+02:00")', "has an offset"],
    ['new CultureInfo("de-DE")', "invariant culture"],
    ['"e\\u0301".StartsWith("e")', "by culture"],
    ['new Regex("(")', "cannot read this pattern"],
    ["object value = 1; var name = value.GetType().Name;", "told at run time"],
    [
      "try { new Dictionary<bool, int>().Add(true, 1); } catch (Exception e) { Console.WriteLine(e.Message); }",
      "as JavaScript writes it",
    ],
  ];
  for (const [source, message] of rows) {
    it(source, () => void expect(messagesOf(source, "warning")).to.include(message));
  }
});

describe("the library is silent where the answer is sure", () => {
  const sources = [
    "var price = 1.50m; Console.WriteLine(price);",
    'var price = 1.50m; Console.WriteLine($"{price:F2}");',
    'Console.WriteLine($"{Math.Sin(1):F3} {Math.Round(Math.Log(9), 2)}");',
    "users.FirstOrDefault(u => u.Id == 1)",
    "users.Where(u => u.Active).FirstOrDefault()",
    "var set = new HashSet<int>(); set.Add(2); set.Remove(1); var has = set.Contains(2);",
    '"e\\u0301".StartsWith("e", StringComparison.Ordinal)',
    "Console.ReadKey();",
    'Console.Error.WriteLine(); Console.Error.Write("a");',
    "DateTime.Today.AddDays(1.5)",
    'int.Parse("1", NumberStyles.Integer)',
    'int.Parse("1", NumberStyles.HexNumber)',
    "decimal.MaxValue",
    'string.Compare("a", "b", CultureInfo.InvariantCulture == null)',
    'string Show(object[] values) => string.Join(",", values) + HashCode.Combine(values);',
  ];
  for (const source of sources) {
    it(source, () => void expect(translate(source).diagnostics).to.eql([]));
  }
});

describe("the library refuses, by name", () => {
  const rows = [
    ["Enum.IsDefined(typeof(int), 1)", "member of Enum"],
    ["var line = Console.ReadLine();", "Console.ReadLine"],
    ['new Regex("(?>a)")', "(?>"],
    ['Regex.Match("a", "a").Captures', "Captures"],
    ["new List<int>().Capacity", "Capacity"],
    ["Task.FromResult(1).Result", "await"],
    ["string Show(Guid id, string format) => id.ToString(format);", "format of a Guid"],
    ["string Show(DayOfWeek day, string format) => day.ToString(format);", "format of an enum"],
    ["decimal Round(decimal d, MidpointRounding mode) => Math.Round(d, mode);", "MidpointRounding"],
    ["T[] All<T>() where T : struct, Enum => Enum.GetValues<T>();", "member of Enum"],
  ];
  for (const [source, message] of rows) {
    it(source, () => void expect(messagesOf(source, "error")).to.include(message));
  }
});

describe("the library uses JavaScript's own operation where it gives the same answer", () => {
  const rows = [
    ["\"a,b\".Split(',')", '"a,b".split(",")'],
    ['"a.b".Replace(".", "-")', '"a.b".replaceAll(".", "-")'],
    ['Regex.IsMatch("a", "^[a-z]+")', '/^[a-z]+/.test("a")'],
    ['string.Join(", ", new[] { 1, 2 })', '[1, 2].join(", ")'],
    ["new List<int> { 1 }.Contains(1)", "[1].includes(1)"],
    ['Console.WriteLine("{0} km", "5");', "console.log("],
  ];
  for (const [source, code] of rows) {
    it(source, () => {
      expect(translate(source).code).to.include(code).and.not.include("csharp/runtime");
    });
  }
});
