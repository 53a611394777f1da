int Work(CancellationToken ct) { ct.ThrowIfCancellationRequested(); return 1; } Console.WriteLine(Work(CancellationToken.None));
