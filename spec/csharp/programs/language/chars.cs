char letter = 'a';
Console.WriteLine($"{letter + 1} {(char)(letter + 1)} {'z' - letter} {letter + 'b'} {"" + letter + 'b'} {letter < 'B'} {letter == 97}");
letter++;
letter += (char)2;
int code = letter;
Console.WriteLine($"{letter} {code} {(int)'7' - '0'} {-letter} {letter / 3} {(double)letter / 3}");
for (var c = 'x'; c <= 'z'; c++) Console.Write(c);
Console.WriteLine();
Console.WriteLine("1234".Sum(digit => digit - '0') + " " + "ab".Sum(c => c) + " " + "a😀".Count());
Console.WriteLine(new string("bAa".OrderBy(c => c).ToArray()));
var counts = new int[128];
foreach (var c in "hello") counts[c]++;
foreach (int unit in "hi") Console.Write(unit + " ");
Console.WriteLine(counts['l'] + " " + (true ? 'a' : 0) + " " + ('a' + 'b' + "c") + ("c" + 'a' + 'b'));
switch (code) { case 'd': Console.WriteLine("dee"); break; default: Console.WriteLine("other"); break; }
