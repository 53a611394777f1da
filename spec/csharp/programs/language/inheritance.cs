Animal[] animals = [new Dog("Rex"), new Puppy("Bit"), new Cat()];
foreach (var animal in animals) Console.WriteLine($"{animal.Describe()} {animal.Kind()} {animal.Legs} {animal.Tag}");
Console.WriteLine(new Cat().Kind() + " " + Animal.Born);
Console.WriteLine($"{animals.OfType<IPet>().Count()} {(animals[2] as Dog)?.Name ?? "no dog"} {((Dog)animals[1]).Owner}");
try { Console.WriteLine(((Dog)animals[2]).Name); } catch (InvalidCastException e) { Console.WriteLine(e.Message); }

interface IPet { string Owner { get; } }

abstract class Animal
{
    public static int Born;
    protected Animal(string name) { Name = name; Born++; }
    public string Name { get; }
    public virtual int Legs { get; set; } = 4;
    public virtual string Tag => "-";
    protected abstract string Sound();
    public virtual string Describe() => $"{Name} says {Sound()}";
    public string Kind() => "animal";
}

class Dog(string name) : Animal(name), IPet
{
    public string Owner => "Ada";
    public override string Tag { get; } = "collar";
    protected override string Sound() => "woof";
}

class Puppy : Dog
{
    public Puppy(string name) : base(name + " Jr") { }
    public override string Describe() => base.Describe() + "!";
    public override int Legs => base.Legs - 1;
}

sealed class Cat() : Animal("Tom")
{
    protected override string Sound() => "miaow";
    public new string Kind() => "cat";
}
