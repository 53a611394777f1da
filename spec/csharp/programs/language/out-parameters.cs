foreach (var text in new[] { "12", "x" })
{
    if (!int.TryParse(text, out var number)) Console.WriteLine($"not {number}");
    else Console.WriteLine(number / 5);
}
var parsed = new[] { "1", "b", "3" }.Select(text => int.TryParse(text, out var n) ? n : -1);
Console.WriteLine(string.Join(",", parsed) + int.TryParse("4", out _));
if (Divide(7, 2, out int quotient, out var rest)) Console.WriteLine($"{quotient} {rest}");
Divide(9, 4, out quotient, out _);
int[] totals = [1, 2];
Double(ref totals[1]);
Twice(ref quotient);
Console.WriteLine($"{quotient} {totals[1]}");
var queue = new Queue<int>([1, 2]);
while (queue.TryDequeue(out var item)) Console.Write(item);
queue.Enqueue(3);
while (queue.TryDequeue(out var item)) Console.Write(item);
Console.WriteLine(Settings.Port);

static bool Divide(int a, int b, out int quotient, out int rest) { quotient = a / b; rest = a % b; return true; }
static void Double(ref int n) => n *= 2;
static void Twice(ref int n) { Double(ref n); Double(ref n); }

static class Settings { public static readonly int Port = int.TryParse("80", out var port) ? port : 0; }
