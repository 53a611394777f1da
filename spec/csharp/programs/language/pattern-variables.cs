var shapes = new Shape?[] { new Circle(1), new Box(2, 3), new Box(2, 2), null, new Group([new Circle(5), new Box(1, 1)]) };
var later = new List<Func<string>>();
foreach (var shape in shapes)
{
    if (shape is Circle circle) later.Add(() => $"circle {circle.Radius}");
    else if (Pick(shape) is Box { Width: var width } box && width != box.Height) Console.WriteLine($"{width} by {box.Height}");
    else if (shape is not Group { Parts: [var first, .., Box last] }) Console.WriteLine("other");
    else Console.WriteLine($"{first} {last.Width}");
    switch (shape)
    {
        case Box(var w, var h) when w == h:
            if (w > 1) break;
            Console.WriteLine("tiny");
            break;
        case Box other:
            other = other with { Width = 9 };
            Console.WriteLine(other);
            continue;
        case null:
        default:
            Console.WriteLine("rest");
            break;
    }
}
Console.WriteLine(later[0]());
var holder = new Holder { Item = new Circle(3) };
if (holder.Item is Circle kept) { holder.Item = null; Console.WriteLine(kept.Radius); }
object value = 4;
while (value is int n && n > 2) value = n - 1;
Console.WriteLine(value);
Console.WriteLine((3, "a") switch { ( > 5, _) => "big", (var count, { Length: 1 } text) => text + count, _ => "" });
Console.WriteLine(new Span2(1, 4) is (var low, > 3) ? low : -1);
var (start, end) = new Span2(6, 7);
Console.WriteLine(start + end + new Holder().Size);
Node? node = new(1, new(2, null));
while (node is { Next: { } next }) node = next;
Console.WriteLine(node.Value);

static Shape? Pick(Shape? shape) => shape;
abstract record Shape;
record Circle(int Radius) : Shape;
record Box(int Width, int Height) : Shape;
record Group(List<Shape> Parts) : Shape;
record Node(int Value, Node? Next);
class Holder { public Shape? Item; public int Size = int.TryParse("3", out var size) && size is var own ? own : 0; }
class Span2(int low, int high) { public void Deconstruct(out int a, out int b) => (a, b) = (low, high); }
