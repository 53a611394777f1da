void Try(Func<int> action)
{
    try { Console.WriteLine(action()); }
    catch (ArgumentException e) { Console.WriteLine(e.Message); }
}
var below = "".Length - 1;
var pairs = new[] { KeyValuePair.Create("a", 1), KeyValuePair.Create("a", 2) };
Try(() => new string('a', below).Length);
Try(() => "a".PadLeft(below, '.').Length);
Try(() => "a".PadRight(3).Length);
Try(() => new Dictionary<string, int>(pairs).Count);
Try(() => new Dictionary<string, int> { { "b", 1 }, { "b", 2 } }.Count);
Try(() => new List<int> { 1 }.ElementAt(5));
Try(() => Enumerable.Range(0, below).Count());
