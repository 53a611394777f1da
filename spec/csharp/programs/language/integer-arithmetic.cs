int a = -7, b = 2;
Console.WriteLine($"{a / b} {a % b} {7 / 2.0} {1 / 2 * 2.0} {(double)a / b} {(double)(a / b)}");
int total = 17;
total /= 5;
double half = total / 2;
Console.WriteLine($"{total} {half} {-a / -b} {- -a} {a - -b} {a - (b - 1)} {a / (b * 2)}");
int zero = -1 / b;
double fromZero = zero;
Console.WriteLine($"{zero} {fromZero} {1.0 / zero} {(double)(-4 % b)}");
Console.WriteLine($"{(int)3.99} {(int)-3.99} {(long)1e10} {5 % 3.5} {1 << 4 + 1} {-16 >> 2} {-16 >>> 28}");
Console.WriteLine($"{6 & 3 | 8} {6 ^ 3} {~5} {(6 & 3) == 2} {0xFF} {0b101} {1_000_000}");
try { Console.WriteLine(a / (b - 2)); } catch (DivideByZeroException e) { Console.WriteLine(e.Message); }
try { Console.WriteLine(a % (b - 2)); } catch (ArithmeticException) { Console.WriteLine("no remainder"); }
