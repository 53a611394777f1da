int Say(int n) { Console.Write(n + " "); return n; }
int Minus(int a, int b) => a - b;
Console.WriteLine(Minus(b: Say(1), a: Say(2)));
int i = 0;
int[] cells = [5, 6, 7];
(i, cells[i]) = (1, 9);
cells[i++] += i;
cells[i] = i = 0;
Console.WriteLine(string.Join(",", cells) + " " + i);
(cells[Say(0)], cells[Say(2)]) = (cells[2], cells[0]);
Console.WriteLine(string.Join(",", cells));
var counts = new Dictionary<int, int> { [1] = 1 };
Console.WriteLine(counts[Say(1)]++ + ++counts[Say(1)] + (counts[Say(2)] = 4));
Console.WriteLine(counts.GetValueOrDefault(Say(1), Say(8)));
int? some = 1, none = null;
Console.WriteLine(some.GetValueOrDefault(Say(3)) + (some + Say(4)) + " " + (none + Say(5)));
Console.WriteLine(Say(0) > 0 & Say(6) > 0);
Console.WriteLine(Math.Max((decimal)Say(1), Say(2)) + " " + (Say(1), Say(2)).Equals((1, 2)) + " " + ((Say(1), Say(2)) == (Say(3), Say(4))));
var x = 1;
Console.WriteLine(x + (x = 5) + x++ + Minus(x, x = 2));
Console.WriteLine(new Pair(Second: Say(1), First: Say(2)));
string Label(string text = "none", int times = 1) => (text ?? "null") + times;
Console.WriteLine(Label(null) + Label(times: 2) + Label());
void Zero(params int[] all) => all[0] = 0;
Zero(cells);
Console.WriteLine(cells[0]);
switch (Say(2)) { case 1: var n = 1; break; case 2: n = 2; Console.WriteLine(n); break; }

record Pair(int First, int Second);
