using System.Collections.Concurrent;
using System.Diagnostics;

var counts = new ConcurrentDictionary<string, int>(StringComparer.OrdinalIgnoreCase);
foreach (var word in "a b A".Split(' ')) counts.AddOrUpdate(word, 1, (_, count) => count + 1);
Console.WriteLine($"{counts["a"]} {counts.GetOrAdd("cc", key => key.Length)} {counts.GetOrAdd("b", 9)}");
Console.WriteLine($"{counts.TryUpdate("b", 5, 2)} {counts.TryUpdate("b", 5, 1)} {counts.TryRemove("b", out var removed)} {removed} {counts.Count}");

var queue = new ConcurrentQueue<int>([1, 2]);
var stack = new ConcurrentStack<int>([1, 2]);
var bag = new ConcurrentBag<int> { 1, 2 };
Console.WriteLine($"{queue.TryDequeue(out var first)} {first} {stack.TryPop(out var top)} {top} {bag.TryTake(out var any)} {any} {bag.IsEmpty}");

var total = 0;
Parallel.For(0, 4, index => Interlocked.Add(ref total, index));
Console.WriteLine($"{Interlocked.Increment(ref total)} {Interlocked.Exchange(ref total, 1)} {Interlocked.CompareExchange(ref total, 8, 1)} {total}");

var gate = new SemaphoreSlim(1);
async Task Work(string name)
{
    await gate.WaitAsync();
    Console.WriteLine($"{name} starts");
    await Task.Delay(2);
    Console.WriteLine($"{name} ends");
    gate.Release();
}
var watch = Stopwatch.StartNew();
await Task.WhenAll(Work("a"), Work("b"));
watch.Stop();
Debug.Assert(gate.CurrentCount == 1);
Console.WriteLine($"{watch.IsRunning} {watch.Elapsed > TimeSpan.Zero} {await Task.Run(() => 6 * 7)}");
watch.Restart();
Console.WriteLine(watch.IsRunning);

var promise = new TaskCompletionSource<int>();
promise.SetResult(3);
Console.WriteLine($"{await promise.Task} {promise.TrySetResult(4)}");
try { promise.SetCanceled(); }
catch (InvalidOperationException error) { Console.WriteLine(error.Message); }
