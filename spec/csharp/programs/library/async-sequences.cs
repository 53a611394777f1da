async IAsyncEnumerable<int> Count(int last, CancellationToken token = default)
{
    try
    {
        for (var number = 1; number <= last; number++)
        {
            await Task.Yield();
            token.ThrowIfCancellationRequested();
            yield return number;
        }
    }
    finally { Console.WriteLine("closed"); }
}

await foreach (var number in Count(5).ConfigureAwait(false))
{
    if (number == 3) break;
    Console.WriteLine(number);
}
var numbers = Count(4);
Console.WriteLine(string.Join(",", await numbers.Where(n => n % 2 == 0).Select(n => n * 10).ToListAsync()));
Console.WriteLine($"{await numbers.CountAsync()} {await numbers.SumAsync()} {await numbers.FirstOrDefaultAsync(n => n > 9)}");
Console.WriteLine(await new[] { "b", "a", "b" }.ToAsyncEnumerable().Distinct().OrderBy(text => text).FirstAsync());
async ValueTask<int> Twice(int number) => await ValueTask.FromResult(number) * 2;
Console.WriteLine(await Twice(4));
