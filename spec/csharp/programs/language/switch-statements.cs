foreach (var n in Enumerable.Range(0, 6))
{
    switch (n)
    {
        case 0:
        case 1:
            var label = "low";
            Console.WriteLine(label);
            break;
        default:
            if (n == 5) continue;
            Console.WriteLine("other");
            break;
        case 2:
            {
                Console.WriteLine("two");
                break;
            }
    }
    switch (Classify(n))
    {
        case string text when text.Length > 3:
            if (n > 3) break;
            Console.WriteLine(text);
            break;
        case int number:
            Console.WriteLine(number / 2);
            break;
        case null:
            Console.WriteLine("null");
            break;
    }
}
const string Yes = "yes";
string? answer = null;
switch (answer) { case Yes: Console.WriteLine(1); break; case null: Console.WriteLine(2); break; }
switch (2m) { case 2m: Console.WriteLine("two"); break; }

static object? Classify(int n) => n == 0 ? null : n % 2 == 0 ? "even" : n;
