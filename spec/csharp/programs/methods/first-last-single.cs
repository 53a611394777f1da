int[] numbers = [5, 8, 13, 21];
Console.WriteLine($"{numbers.First()} {numbers.First(n => n > 6)} {numbers.Last()} {numbers.Last(n => n < 20)} {numbers.Single(n => n % 2 == 0)}");
Console.WriteLine($"{numbers.FirstOrDefault()} {numbers.FirstOrDefault(n => n > 50)} {numbers.FirstOrDefault(n => n > 50, -1)}");
Console.WriteLine($"{numbers.Skip(9).LastOrDefault()} {numbers.Skip(9).LastOrDefault(7)} {numbers.LastOrDefault(n => n < 0, -2)}");
Console.WriteLine($"{numbers.Skip(9).SingleOrDefault()} {numbers.Skip(9).SingleOrDefault(3)} {numbers.SingleOrDefault(n => n == 13)}");
Console.WriteLine(numbers.Skip(9).FirstOrDefault(4));
