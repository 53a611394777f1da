var people = new List<Person> { new("bob", 30), new("Ada", 30), new("Cy", 20), new("BOB", 41) };
Console.WriteLine(string.Join(",", people.Distinct(new SameName()).Select(p => p.Name)));
Console.WriteLine(string.Join(",", people.Order(new ByAge()).Select(p => p.Name)));
people.Sort((a, b) => b.Age - a.Age);
Console.WriteLine(people[0].Name + " " + new ByAge().Compare(people[0], people[1]));
Console.WriteLine(string.Join(",", new[] { new Version2(1, 10), new Version2(1, 2) }.Order()));

record Person(string Name, int Age);

class SameName : IEqualityComparer<Person>
{
    public bool Equals(Person? a, Person? b) => string.Equals(a?.Name, b?.Name, StringComparison.OrdinalIgnoreCase);
    public int GetHashCode(Person person) => person.Name.ToLower().GetHashCode();
}

class ByAge : IComparer<Person>
{
    public int Compare(Person? a, Person? b) => a!.Age.CompareTo(b!.Age);
}

record Version2(int Major, int Minor) : IComparable<Version2>
{
    public int CompareTo(Version2? other) => (Major, Minor).CompareTo((other!.Major, other.Minor));
    public override string ToString() => $"{Major}.{Minor}";
}
