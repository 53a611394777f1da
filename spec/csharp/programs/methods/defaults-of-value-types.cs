Console.WriteLine(new List<bool>().FirstOrDefault());
Console.WriteLine((int)"".FirstOrDefault());
Console.WriteLine(new List<Size>().FirstOrDefault());
Console.WriteLine(new List<(int Id, bool On)>().FirstOrDefault().Id);
Console.WriteLine(new List<DateTime>().LastOrDefault().Year);
Console.WriteLine(new Dictionary<string, int>().FirstOrDefault().Value);
Console.WriteLine(new List<Point>().SingleOrDefault());
Console.WriteLine(new List<int?>().FirstOrDefault() is null);
Console.WriteLine(new List<string>().FirstOrDefault()?.Length ?? -1);

enum Size { Small, Large }
record struct Point(int X, int Y);
