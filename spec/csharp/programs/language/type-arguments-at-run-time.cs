object[] things = [new Dog(), new Puppy(), "tea", new Tag("x"), new FormatException()];
Console.WriteLine($"{Kinds.Count<Dog>(things)} {Kinds.Count<string>(things)} {Kinds.Count<Tag>(things)} {Kinds.Count<INamed>(things)}");
Console.WriteLine($"{Kinds.Describe<Puppy>(things)} {Kinds.Describe<Dog>([])} {Kinds.IsText<string>()} {Kinds.IsText<int>()}");
Console.WriteLine($"{Kinds.Shared<Dog>() == Kinds.Shared<Dog>()} {Kinds.Shared<Puppy>().Name} {Kinds.Make<int>()} {Kinds.Make<List<int>>().Count}");
Console.WriteLine($"{Kinds.Fails<FormatException>(() => int.Parse("x"))} {new Kennel().First<Puppy>(things)?.Name}");
Func<IEnumerable<object>, int> puppies = Kinds.Count<Puppy>;
Console.WriteLine(puppies(things));

interface INamed { string Name { get; } }
record Tag(string Text);
class Dog : INamed { public virtual string Name => "dog"; }
class Puppy : Dog { public override string Name => "puppy"; }

class Kennel
{
    public T? First<T>(object[] things) where T : class => things.Select(thing => thing as T).FirstOrDefault(found => found != null);
}

static class Kinds
{
    static readonly Dictionary<Type, object> Made = [];

    public static string Describe<T>(object[] things) where T : INamed, new() =>
        $"{Count<T>(things)} of {typeof(T).Name}, like {(things.FirstOrDefault() is T first ? first : Make<T>()).Name}";

    public static int Count<T>(IEnumerable<object> things) => things.OfType<T>().Count();
    public static T Make<T>() where T : new() => new T();
    public static bool IsText<T>() => typeof(T) == typeof(string);

    public static T Shared<T>() where T : class, new()
    {
        Made.TryAdd(typeof(T), new T());
        return (T)Made[typeof(T)];
    }

    public static bool Fails<TError>(Action action) where TError : Exception
    {
        try { action(); }
        catch (TError) { return true; }
        return false;
    }
}
