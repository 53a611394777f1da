using System.Collections;

// WriteLine has an overload for decimal, and interpolation has none.
var price = new Price(2.5m);
Console.WriteLine(price);
Console.WriteLine($"{price}");

var names = new HashSet<string>(["Ada"], StringComparer.OrdinalIgnoreCase);
Console.WriteLine(names.AsEnumerable().Contains("ADA"));

bool yes = true, no = false;
Console.WriteLine(yes ^ no);

IList mixed = new ArrayList { 1, "two" };
Console.WriteLine(mixed.Count);
Console.WriteLine(Least([3, 1, 2]));

static T Least<T>(T[] all) => all.Min()!;

record Price(decimal Amount)
{
    public static implicit operator decimal(Price price) => price.Amount;
}
