var number = 5;
Console.WriteLine($"{number.GetHashCode()} {number.GetType()} {new[] { 1 }.GetType().Name} {new List<int>().GetType().Name} {typeof(string).Name}");
Console.WriteLine($"{new Cat().GetType().Name} {new Point(1, 2).GetType().Name} {new Cat().GetType() == typeof(Cat)}");
Console.WriteLine($"{"a".GetHashCode() == "a".GetHashCode()} {HashCode.Combine(1, "a") == HashCode.Combine(1, "a")}");
int? maybe = 1;
Console.WriteLine(maybe.GetHashCode() == maybe.GetHashCode());
var token = new object();
Console.WriteLine($"{token} {token.Equals(token)} {new[] { token, new object(), token }.Distinct().Count()}");
var equality = EqualityComparer<string>.Default;
Console.WriteLine($"{equality.Equals("a", "a")} {equality.GetHashCode("a") == equality.GetHashCode("a")}");
Console.WriteLine($"{Comparer<char>.Default.Compare('a', 'd')} {Comparer<string>.Default.Compare("a", "B")} {StringComparer.Ordinal.Compare("a", "c")}");
Console.WriteLine($"{((byte)9).CompareTo((byte)2)} {Larger(1, 2)} {Larger("a", "B")} {"a".Equals("a", StringComparison.Ordinal)}");
var id = Guid.Empty;
Console.WriteLine($"{id:B} {id:P} {DayOfWeek.Friday:X} {DayOfWeek.Friday:F} {Enum.GetName(DayOfWeek.Monday)} {Enum.IsDefined(typeof(DayOfWeek), "Monday")}");
Console.WriteLine(Enum.GetName(typeof(DayOfWeek), 2));

static T Larger<T>(T a, T b) where T : IComparable<T> => a.CompareTo(b) > 0 ? a : b;

class Cat { }
record Point(int X, int Y);
