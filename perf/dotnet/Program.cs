// Times System.Linq on the rows that it reads as JSON, and prints milliseconds by workload.
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var (people, numbers, budget) = JsonSerializer.Deserialize<Input>(
    Console.OpenStandardInput(), JsonSerializerOptions.Web)!;

var workloads = new Dictionary<string, Func<object>>
{
    ["where.orderBy(number).toArray"] = () => people.Where(p => p.Active).OrderBy(p => p.Score).ToArray(),
    ["orderBy(repeated string).thenByDescending(number)"] =
        () => people.OrderBy(p => p.City).ThenByDescending(p => p.Score).ToArray(),
    ["orderBy(distinct ASCII strings)"] = () => people.OrderBy(p => p.Name).ToArray(),
    ["orderBy.take(10)"] = () => people.OrderBy(p => p.Score).Take(10).ToArray(),
    ["where.select.toArray"] = () => people.Where(p => p.Active).Select(p => p.Name).ToArray(),
    ["groupBy(string)"] = () => people.GroupBy(p => p.City).ToArray(),
    ["distinct, numbers"] = () => numbers.Distinct().ToArray(),
    ["groupBy([city, age]), 10,000 keys"] = () => people.GroupBy(p => (p.City, p.Age)).ToArray(),
};

// The first pass lets the runtime finish optimising.
foreach (var work in workloads.Values) MeanMilliseconds(work);
Console.WriteLine(JsonSerializer.Serialize(workloads.ToDictionary(w => w.Key, w => MeanMilliseconds(w.Value))));

double MeanMilliseconds(Func<object> work)
{
    var clock = Stopwatch.StartNew();
    var calls = 0;
    do
    {
        GC.KeepAlive(work());
        calls++;
    } while (clock.ElapsedMilliseconds < budget);
    return clock.Elapsed.TotalMilliseconds / calls;
}

record Person(string Name, string City, int Age, double Score, bool Active);

record Input(Person[] People, int[] Numbers, int Milliseconds);
