int a = 1, b = 2;
Console.WriteLine((a, b) switch { (1, 2) => "both", _ => "other" });
Console.WriteLine((a, b) is var (first, second) && first < second);
Console.WriteLine(new Window() is var (width, _) ? width : 0);
object size = Size.Large, pet = new Cat();
Console.WriteLine($"{size is Size} {pet is IPet} {pet is IWild} {Name() is not "x"} {Name() is Words.Yes}");
int[]? numbers = a > 5 ? [1] : null;
Console.WriteLine($"{numbers is [1]} {pet is Cat and { Lives: > 1 } and { Lives: < 10 }} {Name() is var name && name == "yes"}");
if (!(Name() is { Length: > 1 } word)) throw new InvalidOperationException();
string label;
label = Name() switch { Words.Yes => word, _ => "no" };
Console.WriteLine(label + (a > 0 && Holder.Current is Cat cat ? cat.Lives : 0) + ((pet as Cat) as IPet != null));
switch (Size.Large) { case Size.Small: break; default: Console.WriteLine("large"); break; }

static string Name() => "yes";

enum Size { Small, Large }
interface IPet { }
interface IWild { }
class Cat : IPet { public int Lives = 9; }
class Dog : IPet { }
static class Words { public const string Yes = "yes"; }
class Holder { public static object Current = new Cat(); }
class Window { public void Deconstruct(out int width, out int height) => (width, height) = (640, 480); }
