int big = 16777217;
float f = big;
Console.WriteLine((int)f);
Console.WriteLine(f == 16777216f);
Console.WriteLine((int)(float)big);
