float third = 1f / 3;
float sum = 0;
for (var i = 0; i < 10; i++) sum += 0.1f;
double widened = 0.1f;
Console.WriteLine($"{third} {sum} {widened} {(float)0.1} {2.5f * 2} {third == 1.0 / 3} {-third}");
Console.WriteLine($"{0.1 + 0.2} {1e21} {1e-7} {100.0} {1 / 0.0} {-0.0}");
Console.WriteLine("sum: " + 1e15 + " " + 2.50 + " " + 1.5f);
