// Methods that other packages use for equality, and that mean nothing to .NET.
var coins = new[] { new Coin(1), new Coin(1) };
Console.WriteLine(coins.Distinct().Count());
Console.WriteLine(coins[0].IsEqual(coins[1]));

var marks = new[] { new Mark(2), new Mark(2) };
Console.WriteLine(marks.GroupBy(mark => mark).Count());
Console.WriteLine($"{marks[0].Eq(marks[1])} {marks[0].Cmp(marks[1])}");

class Coin(int value)
{
    public int Value => value;
    public bool IsEqual(Coin other) => other.Value == Value;
}

class Mark(int value)
{
    public int Value => value;
    public bool Eq(Mark other) => other.Value == Value;
    public int Cmp(Mark other) => Value - other.Value;
}
