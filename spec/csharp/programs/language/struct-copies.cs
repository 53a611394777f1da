// Where C# changes a struct in place, and where it changes a copy.
var counter = new Counter();
foreach (var each in new[] { counter })
{
    each.Step();
    Console.WriteLine($"{each.Count} {counter.Count}");
}

StepAny(counter);
Counter? maybe = counter;
maybe?.Step();
Action step = counter.Step;
step();
Console.WriteLine($"{counter.Count} {maybe.Value.Count}");

counter.Add(3);
var holder = new Holder();
holder.Fixed.Step();
holder.Open.Step();
Console.WriteLine($"{counter.Count} {holder.Fixed.Count} {holder.Open.Count}");

void StepAny<T>(T value) where T : ISteps
{
    value.Step();
    Console.WriteLine(value.Total());
}

interface ISteps { void Step(); int Total(); }

struct Counter : ISteps
{
    public int Count;
    public void Step() => Count++;
    public int Total() => Count;
}

class Holder
{
    public readonly Counter Fixed;
    public Counter Open;
}

static class Counters
{
    public static void Add(this ref Counter counter, int amount) => counter.Count += amount;
}
