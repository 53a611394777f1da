var digits = Enumerable.Range(0, 10);
void Show(IEnumerable<int> some) => Console.WriteLine($"[{string.Concat(some)}]");

Show(digits.Skip(7));
Show(digits.Take(-1));
Show(digits.SkipLast(6));
Show(digits.TakeLast(2));
Show(digits.SkipWhile(d => d < 8));
Show(digits.TakeWhile(d => d * d < 10));
Show(digits.Take(2..5));
Show(digits.Take(^3..));
Show(digits.Take(..^8));
int size = 4, page = 2;
Show(digits.Skip(size * page).Take(size));
