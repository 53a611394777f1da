long[] ids = { 9007199254740000, 993 };
Console.WriteLine(ids.Sum());
Console.WriteLine(ids[0] + ids[1] + 2);
