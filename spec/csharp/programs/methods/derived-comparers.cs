var tags = new[] { new Tag("b"), new Tag("B"), new Tag("a"), new Tag("a") };
Console.WriteLine(tags.Distinct(new SameLetters()).Count());
Console.WriteLine(tags.Distinct(ReferenceEqualityComparer.Instance).Count());
Console.WriteLine(string.Concat(tags.Select(tag => tag.Name).Order(new ByCode())));

record Tag(string Name);

class SameLetters : EqualityComparer<Tag>
{
    public override bool Equals(Tag? x, Tag? y) => x?.Name.ToLower() == y?.Name.ToLower();
    public override int GetHashCode(Tag tag) => tag.Name.ToLower().GetHashCode();
}

class ByCode : Comparer<string>
{
    public override int Compare(string? x, string? y) => string.CompareOrdinal(x, y);
}
