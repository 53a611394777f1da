int Mix(int h, int c) => h * 31 + c;
Console.WriteLine("the quick brown fox".Aggregate(17, (h, c) => Mix(h, c)));
