void Try(Action action)
{
    try { action(); }
    catch (ArgumentException e) { Console.WriteLine($"{e.GetType().Name} ({e.ParamName}): {e.Message}"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message} {e.InnerException?.Message}"); }
}
string? name = null;
var count = -1;
Try(() => throw new ArgumentException("Too short.", "name"));
Try(() => throw new ArgumentNullException(nameof(name)));
Try(() => throw new ArgumentNullException("name", "Say who."));
Try(() => throw new ArgumentOutOfRangeException("count", "Too few."));
Try(() => throw new ArgumentOutOfRangeException("count", count, "Too few."));
Try(() => throw new InvalidOperationException());
Try(() => throw new NotImplementedException());
Try(() => throw new Exception("Outer.", new FormatException("Inner.")));
Try(() => ArgumentNullException.ThrowIfNull(name));
Try(() => ArgumentException.ThrowIfNullOrWhiteSpace(" ", "title"));
Try(() => ArgumentOutOfRangeException.ThrowIfNegative(count));
Try(() => ArgumentOutOfRangeException.ThrowIfLessThan(count, 5));
