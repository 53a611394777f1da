var store = new Store<Item>();
await store.SaveAsync(new Item { Id = 1, Tags = { "a", "b" }, Size = { Width = 2 } });
await store.SaveAsync(new Item { Id = await Task.FromResult(2), Tags = { await Task.FromResult("c") } });
var found = await store.FindAsync(2);
Console.WriteLine($"{found?.Tags[0]} {(await store.FindAsync(9))?.Id} {(await store.FindAsync(1))!.Size.Width}");
await foreach (var id in store.Ids(1)) Console.WriteLine(id);
var result = Result<int>.Ok(4).Map(n => n * 1.5).Map(n => $"<{n}>");
Console.WriteLine(result.Match(text => text, error => error) + Result<string>.Fail("no").Match(text => 1, error => error.Length));
Result<int> implied = 5;
Console.WriteLine(implied.Value + Largest(new Item { Id = 3 }, new Item { Id = 8 }).Id);
var counted = Count(2);
Console.WriteLine(string.Join("", counted) + string.Join("", counted));
try { await store.FailAsync(); } catch (InvalidOperationException e) when (e.Message.Length > 1) { Console.WriteLine(e.Message); } finally { Console.WriteLine("done"); }

static T Largest<T>(params T[] all) where T : IEntity => all.MaxBy(each => each.Id)!;
static IEnumerable<int> Count(int left) { while (left > 0) yield return left--; }
interface IEntity { int Id { get; } }
class Size { public int Width { get; set; } }
class Item : IEntity
{
    public int Id { get; init; }
    public List<string> Tags { get; } = [];
    public Size Size { get; } = new();
}
class Store<T> where T : class, IEntity
{
    readonly Dictionary<int, T> items = [];
    public async Task SaveAsync(T item) { await Task.Yield(); items[item.Id] = item; }
    public Task<T?> FindAsync(int id) => Task.FromResult(items.TryGetValue(id, out var item) ? item : null);
    public async ValueTask<int> FailAsync() { await Task.Delay(1); throw new InvalidOperationException("failed"); }
    public async IAsyncEnumerable<int> Ids(int step) { foreach (var id in items.Keys) { await Task.Yield(); yield return id + step; } }
}
readonly struct Result<T>
{
    public T Value { get; }
    public string? Error { get; }
    Result(T value, string? error) => (Value, Error) = (value, error);
    public static Result<T> Ok(T value) => new(value, null);
    public static Result<T> Fail(string error) => new(default!, error);
    public static implicit operator Result<T>(T value) => Ok(value);
    public Result<R> Map<R>(Func<T, R> change) => Error is null ? Result<R>.Ok(change(Value)) : Result<R>.Fail(Error);
    public R Match<R>(Func<T, R> ok, Func<string, R> failed) => Error is { } error ? failed(error) : ok(Value);
}
