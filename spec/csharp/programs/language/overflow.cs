int max = int.MaxValue;
Console.WriteLine(max + 1);
Console.WriteLine(unchecked(max * 2));
int factorial = 1;
for (var i = 1; i <= 20; i++) factorial *= i;
Console.WriteLine(factorial);
Console.WriteLine(Enumerable.Range(1, 15).Aggregate((x, y) => x * y));
Console.WriteLine(Factorial(14));
int hash = 17;
foreach (var c in "a rather long piece of text") hash = hash * 31 + c;
Console.WriteLine(hash);
byte small = 250;
small += 10;
short middle = (short)(max - 5);
uint unsigned = 3;
unsigned -= 5;
Console.WriteLine($"{small} {middle} {unsigned} {(byte)(max - 1)} {(sbyte)small} {(uint)-max} {unsigned >> 4} {~unsigned}");
int million = 1_000_000;
Console.WriteLine($"{million * million} {(long)million * million} {(int)((long)million * million)}");
try { Console.WriteLine(checked(max + 1)); } catch (OverflowException e) { Console.WriteLine(e.Message); }
try { checked { Console.WriteLine((byte)million); } } catch (OverflowException) { Console.WriteLine("not a byte"); }
max++;
Console.WriteLine(max);

static int Factorial(int n) => n <= 1 ? 1 : n * Factorial(n - 1);
