var function = 1;
var @class = 2;
int delete = 3, arguments = 4, undefined = 5, @new = 6, console = 7, from = 8, let = 9, NaN = 10, eval = 11;
Console.WriteLine(function + @class + delete + arguments + undefined + @new + console + from + let + NaN + eval);
var formatBoolean = new[] { 1, 2 }.Where(export => export < from).Any();
var divide = Square(3) / 2;
var square = Square(2);
Console.WriteLine($"{formatBoolean} {divide} {square} {Delete()}");
var odd = new { constructor = 1, __proto__ = 2, Default = 3, ToString2 = 4, ID = 5, URLPath = 6 };
Console.WriteLine(odd);
var map = new Map { Name = "atlas" };
Console.WriteLine($"{map.Name} {map.Size} {map.size()} {new Error("e").Text} {new Date(7 / 2).Number} {new Dictionary<int, int>().Count}");
var query = from yield in new[] { 1 } let @in = yield + 1 let Value = @in * 2 select new { yield, @in, Value };
Console.WriteLine(query.Single());
Console.WriteLine("`${x}` \\ \"" + $"`${{x}}` \\ \" ${divide} $" + @"a\b" + "\u2028".Length + "*/ // \0".Length);

static int Square(int n) { var square = n * n; return square; }
static string Delete() => "deleted";

class Map
{
    private string name = "";
    public string Name { get => name; set => name = value; }
    public int Size => 1;
    public int size() => 2;
}
record Error(string Text);
record Date(int Number);
