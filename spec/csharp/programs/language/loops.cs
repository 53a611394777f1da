var n = 0;
do n += 2; while (n < 5);
for (int i = 0, j = 5; i < j; i++, j--) Console.Write($"{i}{j} ");
int k;
for (k = 0; ; k++) if (k * k > 20) break;
while (n-- > 0) { if (n % 2 == 0) continue; Console.Write(n); }
{
    var scoped = 1;
    Console.Write(scoped);
}
{
    var scoped = "two";
    Console.Write(scoped);
}
if (k > 9) Console.WriteLine("big");
else if (k > 4) Console.WriteLine("middle");
else Console.WriteLine("small");
for (double x = 0; x < 1; x += 0.25) Console.Write(x + ";");
for (decimal x = 0; x < 2; x++) Console.Write($"{x:0};");
var flag = true;
var count = 3;
Console.WriteLine($"{flag == false} {count == 4} {"a" == "b"} {args.Length}");
