Func<int, int> twice = [Obsolete] (int n) => n * 2; Func<Task<int>> one = [Obsolete] async () => await Task.FromResult(1);
Console.WriteLine(twice(await one()));
