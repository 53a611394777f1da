// Times `translate` on sources of three shapes and two sizes. The peer is TypeScript's own transpiler,
// on the code that comes out. `--smoke` only shows that this runs.
import { translate } from "truelinq/csharp";
import ts from "typescript";
import { measure } from "../measure.mjs";
import { table } from "../report.mjs";

const smoke = process.argv.includes("--smoke");
const LINES = smoke ? 200 : 10_000;
const effort = { rounds: smoke ? 1 : 3, milliseconds: 1 };

/** Each shape repeats a part, with names that differ by its number. */
const SHAPES = {
  "Classes and records": (n) => `
record Order${n}(int Id, string City, int Total, DateTime? Shipped);

static class Report${n}
{
    // The cities with the most unshipped orders.
    public static List<string> Backlog(IEnumerable<Order${n}> orders, int most)
    {
        var cities =
            from order in orders
            where order.Shipped is null && order.Total > 0
            group order by order.City.ToUpper() into city
            orderby city.Count() descending, city.Key
            select new { City = city.Key, Mean = city.Sum(o => o.Total) / city.Count() };
        var lines = new List<string>();
        foreach (var city in cities.Take(most))
            lines.Add($"{city.City,-12}{city.Mean:N0}");
        return lines;
    }
}`,
  "Extension methods of one name": (n) => `
class Part${n} { }
static partial class Sizes { public static int Size(this Part${n} part) => ${n}; }
static class Use${n} { public static int Twice(Part${n} part) => part.Size() * 2; }`,
  "Top-level statements": (n) => `
var sum${n} = Enumerable.Range(0, ${n}).Where(n => n % 2 == 0).Sum(n => n * 3);
Console.WriteLine($"{sum${n}} {sum${n} / 2}");`,
};

function sourceOf(part, lines) {
  const parts = lines / (part(0).split("\n").length - 1);
  return Array.from({ length: parts }, (_, n) => part(n)).join("");
}

const rows = Object.entries(SHAPES).map(([name, part]) => {
  const source = sourceOf(part, LINES);
  const tenth = sourceOf(part, LINES / 10);
  const { code, diagnostics } = translate(source);
  if (diagnostics.length > 0) throw new Error(`${name}: ${diagnostics[0].message}`);

  const contenders = {
    tenth: () => translate(tenth),
    whole: () => translate(source),
    peer: () => ts.transpileModule(code, { compilerOptions: { target: "esnext" } }),
  };
  const times = measure(contenders, undefined, source.length, effort);
  const ratio = `${(times.peer / times.whole).toFixed(1)}×`;
  return [name, times.tenth.toFixed(0), times.whole.toFixed(0), ratio];
});

const heading = (lines) => `${lines.toLocaleString("en")} lines, ms`;
console.log(table(["C#", heading(LINES / 10), heading(LINES), "TypeScript's transpiler"], rows));

console.log();
await import("./project.mjs");
