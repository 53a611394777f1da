var child = new Child(skip: true);
Console.WriteLine($"{child.Greet()} [{child.Note}] {child} {child.Equals(child)} {child.Equals(new Child(false))}");
string? text = "x";
if (text != null)
{
    Clear();
    Console.WriteLine("[" + text + "]");
}

void Clear() => text = null;

class Parent
{
    public string Name = "parent";
    public int Visits { get; set; }
    public virtual string Greet() => Name;
}

class Child : Parent
{
    public new string Name = "child";
    public string Note;

    public Child(bool skip)
    {
        if (skip) return;
        Note = "set";
    }

    public override string Greet() => $"{base.Greet()} {Name} {base.Name} {++base.Visits}";
    public override string ToString() => base.ToString() + "!";
    public override bool Equals(object? other) => base.Equals(other);
    public override int GetHashCode() => base.GetHashCode();
}
