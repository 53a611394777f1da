Console.WriteLine(await Total([1, 2, 3]) / 4);
var lengths = await Task.WhenAll(new[] { "a", "bc" }.Select(async word => (await Echo(word)).Length));
Console.WriteLine(string.Join(",", lengths));
Func<Task> greet = async () => Console.WriteLine(await Echo("hello"));
await greet();

static async Task<int> Total(int[] values)
{
    var total = 0;
    foreach (var value in values) total += await Task.FromResult(value);
    return total;
}

static async Task<string> Echo(string text)
{
    await Task.CompletedTask;
    return text;
}
