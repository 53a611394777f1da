using System.Diagnostics;

Exception[] errors =
[
    new ObjectDisposedException("Pool"),
    new AggregateException(new FormatException("a"), new TimeoutException("b")),
    new OperationCanceledException(),
    new TaskCanceledException(),
    new PlatformNotSupportedException("p"),
    new UnauthorizedAccessException(),
    new UnreachableException(),
    new InvalidDataException("d"),
    new FileNotFoundException("f"),
    new EndOfStreamException(),
    new RankException("r"),
];
foreach (var error in errors)
{
    var family = error switch { IOException => "io", InvalidOperationException => "state", NotSupportedException => "support", _ => "other" };
    Console.WriteLine($"{error.GetType().Name} {family} {error.Message} {error.InnerException?.Message}");
}
Console.WriteLine(((AggregateException)errors[1]).InnerExceptions.Count);
