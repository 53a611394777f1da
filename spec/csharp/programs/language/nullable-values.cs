int? none = null, five = 5;
Console.WriteLine($"{none < 1} {none >= 1} {none == null} {none != five} {none == none} {five > none} {!(none > 0)}");
Console.WriteLine($"[{none + five}] [{five * 2}] [{five / 2}] [{-none}] [{none ?? five ?? 0}] [{none.GetValueOrDefault()}]");
five++;
none++;
none ??= 9;
double? ratio = five / 4.0;
Console.WriteLine($"{five} {none} {ratio} {five.HasValue} {five.Value + 1} {(int)five}");
bool? maybe = null;
Console.WriteLine($"[{maybe & false}] [{maybe & true}] [{maybe | true}] [{maybe | false}] [{!maybe}] {maybe == true} {maybe != false}");
decimal? price = null, other = 2m;
Console.WriteLine($"{price == other} {price != other} {price == price} {other > 1} {price < 1} [{price * 2:0.0}] {price ?? 3:0.0} {other == 2}");
DateTime? when = null;
Console.WriteLine($"{when < new DateTime(2020, 1, 1)} {when?.Year ?? -1} {when == null} {five < null}");
char? initial = 'a';
int? unit = initial;
Console.WriteLine($"{unit} {initial == 97} {(int?)ratio}");
try { Console.WriteLine((int)(int?)null); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
