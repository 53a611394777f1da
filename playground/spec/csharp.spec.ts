import { expect } from "chai";
import { checkFor, originalData, PLACES } from "../src/course/places.js";
import { sampleJson } from "../src/course/sample-data.js";
import { run, runCSharp, textOf, TWINS } from "./support/running.js";

async function rowsOf(source: string, text?: string): Promise<string[]> {
  const { results, problem } = await runCSharp(source, text);
  expect(problem).to.equal(undefined);
  return textOf(results![0].table);
}

describe("the course's C#, translated, gives what its TypeScript gives", () => {
  for (const { title, code, csharp, names } of TWINS) {
    it(`in ${title}`, async () => {
      const [ours, theirs] = [
        await run(code, sampleJson(names)),
        await runCSharp(csharp, sampleJson(names)),
      ].map(({ results, logs, problem }) => [
        results!.map(({ table }) => table),
        logs,
        problem?.original?.replace("Exception", "Error"),
        problem?.title.toLowerCase(),
      ]);
      expect(theirs).to.eql(ours);
    });
  }

  it("and solves every exercise", async () => {
    for (const place of PLACES) {
      if (place.kind !== "exercise") continue;
      const { verdict } = await runCSharp(
        place.step.answer.csharp,
        originalData(place),
        checkFor(place.step),
      );
      expect(verdict?.message, place.address).to.match(/^Solved/);
    }
  });
});

describe("typed C#", () => {
  it("gives its last expression, its last variable, or result", async () => {
    expect(await rowsOf("var result = 1; numbers.Max()")).to.eql(["8"]);
    expect(await rowsOf("var a = numbers.Min(); var b = a + 1;")).to.eql(["2"]);
    expect(await rowsOf('var result = numbers.Sum(); Console.WriteLine("Done");')).to.eql(["27"]);
    expect(await rowsOf("var result = numbers.Sum(); numbers.Add(1);")).to.eql(["27"]);
  });

  it("may be a program that prints", async () => {
    const { logs } = await runCSharp(`class Program { static void Main() {
      foreach (var n in new[] { 1, 2 }) Console.Write(n);
      Console.WriteLine(1 < 2);
      Console.Write("no line break");
    } }`);
    expect(logs).to.eql(["12True", "no line break"]);
  });

  it("divides the data's whole numbers as C# does, and adds decimals exactly", async () => {
    expect(await rowsOf("people.First().Age / 5")).to.eql(["7"]);
    expect(await rowsOf("new[] { 0.1m, 0.2m }.Sum()")).to.eql(["0.3"]);
  });

  it("takes a number that is written with a fraction or a currency for a double", async () => {
    for (const text of [
      "Price,Qty\n10.00,4",
      "Price;Qty\n10 €;4",
      '[{ "price": 10.0, "qty": 4 }]',
    ]) {
      expect(await rowsOf("data.Select(r => r.Price / r.Qty)", text), text).to.eql(["2.5"]);
    }
    expect(await rowsOf("xs[0] / 4", '{ "xs": [10, 2.0] }')).to.eql(["2.5"]);
    expect(await rowsOf("data.Select(r => r.Price / r.Qty)", "Price,Qty\n10,4")).to.eql(["2"]);
  });

  it("keeps a column that is named by a number in its place", async () => {
    expect(await rowsOf("data", "Region;2024;2023\nA;1;2")).to.eql(["A|1|2"]);
  });

  it("knows columns by C# names", async () => {
    const csv =
      "Order ID,unit_price,UnitPrice,2024,class,Größe,Count\n7,1.5,2,3,x,4,\n8,2,2,3,y,4,1";
    const source =
      'data.Select(r => $"{r.OrderId} {r.UnitPrice} {r.UnitPrice2} {r.Column2024} {r.Class} {r.Größe} {r.Count ?? 0}")';
    expect(await rowsOf(source, csv)).to.eql(["7 1.5 2 3 x 4 0", "8 2 2 3 y 4 1"]);
  });

  const queries = {
    "var result =\nfrom p in people\njoin pet in pets on p.Name equals pet.Owner\nselect new { Owner = p.Name, Pet = pet.Name, p.City };":
      "people 2, pets 3, join 3",
    "from p in people\nwhere p.Age > 30\norderby p.Age\nselect p.Name":
      "people 1, where 2, orderBy 3, select 4",
    "var result =\nfrom p in people\nwhere p.Age > 30\nselect p;": "people 2, where 3",
    "from p in people\njoin pet in pets on p.Name equals pet.Owner\nselect pet":
      "people 1, pets 2, join 2",
    "from p in people\nfrom s in p.Skills\nselect s": "people 1, selectMany 2",
    "from p in people\nfrom s in p.Skills\nfrom n in numbers\nselect n":
      "people 1, selectMany 2, selectMany 3",
    "from p in people\nlet n = p.Age\ngroup p by n": "people 1, select 2, groupBy 3",
    "people\n.OrderBy(p => p.City)\n.ThenBy(p => p.Age)\n.Take(1)":
      "people 1, orderBy 2, thenBy 3, take 4",
  };
  for (const [source, expected] of Object.entries(queries)) {
    it(`has a line for each stage: ${expected}`, async () => {
      const { recording, problem } = await runCSharp(source);
      expect(problem).to.equal(undefined);
      const built = recording!.steps.flatMap((step) => {
        if (step.type !== "build") return [];
        const { name } = recording!.stages[step.stage];
        return `${name} ${step.line}`;
      });
      expect(built.join(", ")).to.equal(expected);
    });
  }
});

describe("a mistake in C# is named, with its line", () => {
  const cases: [source: string, line: number, words: string][] = [
    ["people\n.Wher(p => p.Age > 1)", 2, "Did you mean Where?"],
    ["people\n.Sum(p => p.Name)", 2, "Sum(a function that gives string)"],
    ['people\n.Where(p => p.Age == "36")', 2, "does not compile: There is no operator =="],
    ['people\n.Where(p => p.City = "Oslo")', 2, "To compare, write `==`"],
    ["people\n.Where(p => p.City == Oslo)", 2, "does not compile: Oslo is not declared"],
    ["people\n.Select(p => p.age)", 2, "Did you mean Age?"],
    ["people\n.Take(3)\n.ThenBy(p => p.Age)", 3, "ThenBy"],
    ["var a = 1;\npeeple.Count()", 2, "Did you mean people?"],
    ['var a = 1;\nint b = "2";', 2, "does not compile"],
    ["from p in people\njoin q in pets on q.Owner equals p.Name\nselect p", 2, "does not compile"],
    // These compile, and then throw.
    ["people\n.Take(2)\n.Single()", 3, "Single found a second element"],
    ["people\n.OrderBy(p => p)\n.ToList()", 2, "Failed to compare"],
    ["people\n.Select(p => 1 / (p.Age - 24))\n.ToList()", 2, "DivideByZeroException"],
    ["var p = people.Find(p => p.Age > 99);\np.Name", 2, "A missing value has no Name"],
  ];
  for (const [source, line, words] of cases) {
    it(source.replaceAll("\n", " "), async () => {
      const { problem } = await runCSharp(source);
      expect(`${problem?.title}: ${problem?.advice}`).to.include(words).and.not.include("--map");
      expect(problem?.line).to.equal(line);
    });
  }
});
