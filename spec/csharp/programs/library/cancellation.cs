using var source = new CancellationTokenSource();
using var linked = CancellationTokenSource.CreateLinkedTokenSource(source.Token, default);
var token = linked.Token;
token.Register(() => Console.WriteLine("first"));
token.Register(() => Console.WriteLine("never")).Dispose();
token.Register(() => Console.WriteLine("second"));
var waiting = Task.Delay(60_000, token);
var entering = new SemaphoreSlim(0).WaitAsync(token);
Console.WriteLine($"{token.IsCancellationRequested} {token.CanBeCanceled} {CancellationToken.None.CanBeCanceled}");
source.Cancel();
token.Register(() => Console.WriteLine("at once"));
try { await waiting; }
catch (OperationCanceledException error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
try { await entering; }
catch (OperationCanceledException error) { Console.WriteLine(error.Message); }
try { token.ThrowIfCancellationRequested(); }
catch (OperationCanceledException error) { Console.WriteLine(error.GetType().Name); }

using var timed = new CancellationTokenSource(TimeSpan.FromMilliseconds(5));
try { await Task.Delay(Timeout.Infinite, timed.Token); }
catch (TaskCanceledException) { Console.WriteLine("timed out"); }
