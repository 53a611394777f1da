Console.WriteLine($"{new Shop.Item().Name} {new Library.Item().Name} {Shop.Make().Name} {new Item().Name} {new Shop.Item()}");
Console.WriteLine($"{new Options(1).Depth} {new Options(1, Label: "x").Depth} {new Options(1, 2, null).Label == null} {Limits.MAX_SIZE}");
var (size, depth, _) = new Options(3);
Console.WriteLine($"{size} {depth} {new Child(1)} {new Child(1) == new Child(1)} {new Own(1) == new Own(2)}");
IConverter<int> converter = new Doubler();
Console.WriteLine($"{converter.Convert(2)} {converter.Echo("e")} {new Doubler().ToString("p")} {new Split(4).Half}");
var cube = new[, ,] { { { 1, 2 } }, { { 3, 4 } } };
cube[1, 0, 1]++;
foreach (var cell in cube) Console.Write(cell);
var rows = new List<int[]> { new[] { 1, 2 } };
rows.First()[^1] = 7;
var nested = new Dictionary<string, List<int>> { ["a"] = [1] };
Console.WriteLine($" {rows[0][1]} {nested["a"][0]} {"abc"[1..]}");

class Item { public string Name => "top"; }
class Shop { public class Item { public string Name => "shop"; } public static Item Make() => new Item(); }
class Library { public class Item { public string Name => "library"; } }
static class Limits { public const int MAX_SIZE = 3; }
record Options(int Size, int Depth = 5, string? Label = null);
record Parent(int Id) { public sealed override string ToString() => "sealed"; }
record Child(int Id) : Parent(Id) { public override int GetHashCode() => Id; }
sealed record Own(int Id) { public bool Equals(Own? other) => true; public override int GetHashCode() => 0; }
interface IConverter<T> { T Convert(T value); U Echo<U>(U value); }
class Doubler : IConverter<int>
{
    public int Convert(int value) => value * 2;
    public U Echo<U>(U value) => value;
    public string ToString(string prefix) => prefix + "!";
}
partial class Split { public int Half => Whole / 2; }
partial class Split(int whole) { public int Whole { get; } = whole; }
