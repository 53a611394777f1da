Link? link = new Word("a") { Next = new Link() };
while (link is Word word && word.Text != "") link = link.Next;
Console.WriteLine(link is Word);
object Find() => new Word("b");
string? label = null;
if (link != null) label = "c";
if (link == null) Console.WriteLine("none");
else if (label != null && Find() is Word found) Console.WriteLine(new Shelf { Labels = { found.Text, label } }.Labels.Count);
try { throw new Exception("outer", new FormatException("inner")); }
catch (Exception e) when (e.InnerException is FormatException inner) { Console.WriteLine(inner.Message); }
IComparer<int>? order = null;
var numbers = new List<int> { 3, 1, 2 };
numbers.Sort(order);
Console.WriteLine(numbers.BinarySearch(3, order) + " " + link!.Touch(new Word("d")) + new Shelf().Size);

class Link
{
    public Link? Next;
    protected virtual int Weight() => 1;
    public int Touch(Word word) => word.Weight();
}
class Word(string text) : Link
{
    public string Text => text;
    protected override int Weight() => 2;
}
class Shelf
{
    public List<string> Labels { get; } = [];
    public int Size = usual;
    static readonly int usual = 4;
}
