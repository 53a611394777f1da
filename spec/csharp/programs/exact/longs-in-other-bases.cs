Console.WriteLine($"{Convert.ToUInt64("FEDCBA9876543211", 16)} {Convert.ToInt64("FEDCBA9876543211", 16)} {Convert.ToInt64("-9007199254740993", 10)}");
