using System.Collections;
using System.Runtime.CompilerServices;

namespace Oracle;

/// <summary>The lambdas and comparers that a case may name. catalogue.ts holds their twins.</summary>
static class Catalogue
{
    static readonly Dictionary<string, Func<object?, object?>> Unary = new()
    {
        ["self"] = x => x,
        ["weight"] = x => (double)Weight(x),
        ["text"] = x => Values.Show(x),
        ["sometimesNull"] = x => Weight(x) % 3 == 0 ? null : x,
        ["inTuple"] = x => ((object?)(double)(Weight(x) % 2), x),
        ["inRecord"] = x => new Row((double)(Weight(x) % 2), x),
        ["always"] = _ => true,
        ["never"] = _ => false,
        ["often"] = x => Weight(x) % 5 != 0,
        ["isNull"] = x => x is null,
        ["isTrue"] = x => x is true,
        ["not"] = x => x is not true,
        ["even"] = Lift<double>(x => x % 2 == 0),
        ["positive"] = Lift<double>(x => x > 0),
        ["mod3"] = Lift<double>(x => (double)((int)x % 3)),
        ["mod10"] = Lift<double>(x => (double)((int)x % 10)),
        ["negate"] = Lift<double>(x => 0 - x),
        ["label"] = Lift<double>(x => $"Order-line-{(int)x}"),
        ["daysLater"] = Lift<double>(x => Values.Date(x * 86_400_000)),
        ["price"] = Lift<double>(x => (int)x / 100m),
        ["page"] = Lift<double>(x => new Uri($"https://example.net/{(int)x}")),
        ["tenth"] = Lift<double>(x => x / 10),
        ["inverse"] = Lift<double>(x => 1 / x),
        ["root"] = Lift<double>(x => Math.Sqrt(x)),
        ["length"] = Lift<string>(x => (double)x.Length),
        ["initial"] = Lift<string>(x => x.Length == 0 ? "" : System.Text.Rune.GetRuneAt(x, 0).ToString()),
        ["weekday"] = Lift<DateTime>(x => (double)(int)x.DayOfWeek),
        ["item1"] = Lift<ITuple>(x => x[0]),
        ["item2"] = Lift<ITuple>(x => x[1]),
        ["a"] = Lift<Row>(x => x.A),
        ["b"] = Lift<Row>(x => x.B),
        ["key"] = Lift<Group>(x => x.Key),
        ["elements"] = Lift<Group>(x => x.Elements),
        ["size"] = Lift<object?[]>(x => (double)x.Length),
        ["head"] = Lift<object?[]>(x => x.Length == 0 ? null : x[0]),
        ["orEmpty"] = x => x ?? Array.Empty<object?>(),
        ["twice"] = x => new[] { x, x },
        ["upToThree"] = x => new object?[] { 0.0, 1.0, 2.0 }[..(Weight(x) % 4)],
    };

    static readonly Dictionary<string, Func<object?, object?, object?>> Binary = new()
    {
        ["left"] = (x, _) => x,
        ["right"] = (_, y) => y,
        ["pair"] = (x, y) => (x, y),
        ["record"] = (x, y) => new Row(x, y),
    };

    static readonly Dictionary<string, Func<object?[], object?>> Composed = [];

    public static int Arity(string lambda) => Binary.ContainsKey(lambda.Split('|', 2)[0]) ? 2 : 1;

    /// <summary>"pair|weight|even" passes its arguments to <c>pair</c>, and each result on to the next name.</summary>
    public static Func<object?[], object?> Lambda(string lambda) =>
        Composed.TryGetValue(lambda, out var known) ? known : Composed[lambda] = Compose(lambda);

    static Func<object?[], object?> Compose(string lambda)
    {
        var names = lambda.Split('|');
        var combine = Binary.GetValueOrDefault(names[0]);
        var rest = Array.ConvertAll(
            combine is null ? names : names[1..],
            name => Unary.GetValueOrDefault(name) ?? throw new InvalidCaseException($"No lambda is named {name}"));
        return arguments =>
        {
            var value = combine is null ? arguments[0] : combine(arguments[0], arguments[1]);
            foreach (var next in rest) value = next(value);
            return value;
        };
    }

    public static IComparer Order(string name) => name switch
    {
        "default" => Comparer<object?>.Default,
        "reversed" or "reversedFunction" => Comparer<object?>.Create((x, y) => Comparer<object?>.Default.Compare(y, x)),
        "byBucket" or "byBucketFunction" => Comparer<object?>.Create((x, y) => Bucket(x) - Bucket(y)),
        _ => ForStrings(name),
    };

    public static IEqualityComparer Equality(string name) => name switch
    {
        "default" => EqualityComparer<object?>.Default,
        "byBucket" or "byBucketUnhashed" or "byBucketFunction" =>
            EqualityComparer<object?>.Create((x, y) => Bucket(x) == Bucket(y), Bucket),
        _ => ForStrings(name),
    };

    static StringComparer ForStrings(string name) => name switch
    {
        "ordinal" => StringComparer.Ordinal,
        "ordinalIgnoreCase" => StringComparer.OrdinalIgnoreCase,
        "invariantCulture" => StringComparer.InvariantCulture,
        "invariantCultureIgnoreCase" => StringComparer.InvariantCultureIgnoreCase,
        _ => throw new InvalidCaseException($"No comparer is named {name}"),
    };

    static Func<object?, object?> Lift<T>(Func<T, object?> lambda) => x => x is null ? null : lambda(Values.Unbox<T>(x));

    // .NET takes null's hash to be 0 without asking, so a sound comparer keeps null in a bucket of its own.
    static int Bucket(object? value) => value is null ? 0 : 1 + Weight(value is 0.0 ? 0.0 : value) % 4;

    static int Weight(object? value)
    {
        var weight = 7;
        foreach (var unit in Values.Show(value)) weight = (weight * 31 + unit) % 9973;
        return weight;
    }
}
