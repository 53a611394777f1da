#nullable disable
string missing = null;
Console.WriteLine("[" + missing + "]" + $"[{missing}]" + Wrap(missing) + Wrap(Find("z")) + Wrap(Find("a")));
var person = new Person { Age = 3 };
Console.WriteLine($"[{person.Name}] [{person.Friend?.Name}] [{Person.Motto}]");
var slots = new string[2];
slots[0] += "x";
Console.WriteLine(slots[0] + "|" + slots[1] + "|" + string.Join(",", slots));
var words = new List<string> { "a" };
words.Add(null);
foreach (var word in words) Console.Write("<" + word + ">");
var upper = new[] { "a" }.Select(w => w.ToUpper()).ToList();
upper.Add(null);
Console.WriteLine("[" + upper[1] + "]");
var pair = (Name: (string)null, Count: 1);
Console.WriteLine("[" + pair.Name + "]" + Identity(missing) + missing!);
var ages = new Dictionary<int, string>();
ages.TryGetValue(1, out string found);
Console.WriteLine("[" + found + "]");
Func<string, string> quote = text => "'" + text + "'";
Console.WriteLine(quote(null));

static string Wrap(string text) => "(" + text + ")";
static string Find(string start) => new[] { "ab" }.FirstOrDefault(w => w.StartsWith(start));
static T Identity<T>(T value) => value;

class Person
{
    public static string Motto;
    public string Name { get; set; }
    public int Age { get; set; }
    public Person Friend { get; set; }
}
