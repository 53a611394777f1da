void Try(Func<string> action)
{
    try { Console.WriteLine("[" + action() + "]"); }
    catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
    catch (OverflowException e) { Console.WriteLine(e.Message); }
}
var numbers = new List<int>();
var optional = new List<int?>();
var words = new List<string>();
Try(() => $"{numbers.Sum()} {optional.Sum()} {optional.Max()} {optional.Average()} {words.Min()} {words.MaxBy(w => w.Length)}");
Try(() => $"{numbers.Max()}");
Try(() => $"{numbers.Average()}");
Try(() => $"{numbers.MinBy(n => -n)}");
Try(() => $"{words.Max(w => w.Length)}");
Try(() => $"{words.Max(w => (int?)w.Length)}");
Try(() => $"{new[] { 2_000_000_000, 2_000_000_000 }.Sum()}");
Try(() => $"{new[] { 0.1f, 0.2f }.Sum()} {new[] { 0.1f, 0.2f }.Average()}");
