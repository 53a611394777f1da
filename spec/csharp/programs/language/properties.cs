var thermometer = new Thermometer { Celsius = -300 };
Console.WriteLine($"{thermometer.Celsius} {thermometer.Fahrenheit}");
thermometer.Fahrenheit += 500;
thermometer.Label = "  porch ";
thermometer.Readings++;
Console.WriteLine($"{thermometer.Celsius} [{thermometer.Label}] {thermometer.Readings} {thermometer[1, 2]}");
IShape shape = new Square(3);
Console.WriteLine($"{shape.Area()} {shape.Name} {shape is Square { Side: 3 }}");

class Thermometer
{
    private int celsius;
    public int Celsius { get { return celsius; } set { celsius = Math.Max(value, -273); } }
    public int Fahrenheit { get => Celsius * 9 / 5 + 32; set => Celsius = (value - 32) * 5 / 9; }
    public string Label { get; set => field = value.Trim(); } = "";
    public int Readings { get; set; }
    public int this[int day, int hour] => day * 24 + hour;
}

interface IShape { string Name { get; } int Area(); }
class Square(int side) : IShape
{
    public int Side { get; } = side;
    string IShape.Name => "square";
    public int Area() => Side * Side;
}
