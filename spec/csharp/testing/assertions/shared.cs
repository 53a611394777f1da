public record Point(int X, decimal Y);
public record Route(string Name, List<int> Stops);
public class Node { public int Value { get; set; } public (int, int) Span { get; set; } public List<Node> Children { get; } = new(); private int hidden; public Node Hide(int value) { hidden = value; return this; } }
public class Id(int value) { public int Value => value; public override bool Equals(object? other) => other is Id id && id.Value % 10 == Value % 10; public override int GetHashCode() => Value % 10; }
public class Refusal(string message) : InvalidOperationException(message);
public interface IPrices { int Count { get; } bool Has(string product); decimal Of(string product, int units); Task<string> NameAsync(int id); void Forget(string product); }
public static class Do
{
    public static int Refuse() => throw new Refusal("Not today.");
    public static void Need(string? text) => ArgumentNullException.ThrowIfNull(text);
    public static async Task RefuseAsync() { await Task.Yield(); Refuse(); }
    public static IEnumerable<int> Count() { yield return 1; yield return 2; }
}
