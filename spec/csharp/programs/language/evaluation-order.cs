var calls = 0;
var counts = new Dictionary<int, int> { [1] = 10, [2] = 20, [3] = 30 };
counts[Next()] += 5;
var before = counts[Next()]++;
var after = --counts[Next()];
Console.WriteLine($"{calls} {before} {after} {string.Join(",", counts.Values)}");
int[] items = [8, 8, 8];
var i = 0;
items[i++] /= 3;
items[i] = i = 2;
Console.WriteLine($"{string.Join(",", items)} {i++ + ++i} {counts[9] = 7} {i}");
Console.WriteLine($"{Say(false) & Say(true)} {Say(true) | Say(false)} {Say(false) && Say(true)} {true ^ Say(true)}");
var ok = true;
ok &= i > 100;
ok |= Say(false);
var ticker = new Ticker();
Console.WriteLine($"{ok} {ticker.Next is > 0 and < 2} {ticker.Next switch { 1 => "a", 2 => "b", _ => "c" }} {ticker.Next}");
var names = new Dictionary<int, string?> { [1] = null };
names[1] ??= "set";
Console.WriteLine(names[1]);
char grade = 'a';
Console.WriteLine($"{grade++}{grade}{++grade}");

int Next() => ++calls;
static bool Say(bool value) { Console.Write(value ? "T" : "F"); return value; }

class Ticker { int count; public int Next => ++count; }
