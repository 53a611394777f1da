using System.Collections;
using System.Reflection;

namespace Oracle;

/// <summary>Gives boxed sequences, lambdas and comparers the static types that an overload declares.</summary>
static class Adapters
{
    static readonly Dictionary<(string, Type), Func<object, object>> Closed = [];
    static readonly Dictionary<Type, Type?> ElementTypes = [];

    public static Type? ElementType(Type sequence)
    {
        if (ElementTypes.TryGetValue(sequence, out var known)) return known;
        return ElementTypes[sequence] = sequence.GetInterfaces().Append(sequence)
            .FirstOrDefault(type => type.Name is "IEnumerable`1" or "IAsyncEnumerable`1")?.GenericTypeArguments[0];
    }

    /// <summary>The elements of a sync or async sequence of any type, boxed.</summary>
    public static IEnumerable<object?> Boxed(object sequence) => (IEnumerable<object?>)Apply(
        sequence is IEnumerable ? nameof(BoxAll) : nameof(BoxAllAsync), ElementType(sequence.GetType())!, sequence);

    public static object Sequence(object sequence, Type declared)
    {
        var element = ElementType(declared) ?? typeof(object);
        if (declared.IsInstanceOfType(sequence) && ElementType(sequence.GetType()) == element) return sequence;
        if (declared.Name.StartsWith("IOrdered")) throw new InvalidCaseException("ThenBy must follow an ordering");
        var adapter = declared.Name.StartsWith("IAsync") ? nameof(UnboxAllAsync) : nameof(UnboxAll);
        return Apply(adapter, element, Boxed(sequence));
    }

    public static object Lambda(Func<object?[], object?> lambda, Type declared) => Apply(
        declared.GenericTypeArguments.Length == 2 ? nameof(Unary) : nameof(Binary), declared, lambda, spread: true);

    public static object Order(Comparison<object?> compare, Type declared) =>
        Apply(nameof(TypedOrder), declared, compare, spread: true);

    public static object Equality(IEqualityComparer comparer, Type declared) =>
        declared.IsInstanceOfType(comparer) ? comparer : Apply(nameof(TypedEquality), declared, comparer, spread: true);

    /// <summary>The result of a ValueTask, or any other value as it is.</summary>
    public static object? Awaited(object? result) =>
        result?.GetType().Name == "ValueTask`1" ? Apply(nameof(Await), result.GetType(), result, spread: true) : result;

    /// <summary>Calls a generic method of this class on <paramref name="type"/>, or on its type arguments.</summary>
    static object Apply(string name, Type type, object argument, bool spread = false)
    {
        if (!Closed.TryGetValue((name, type), out var adapter))
        {
            Closed[(name, type)] = adapter = typeof(Adapters).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(spread ? type.GenericTypeArguments : [type])
                .CreateDelegate<Func<object, object>>();
        }
        return adapter(argument);
    }

    static object BoxAll<T>(object sequence) =>
        typeof(T) == typeof(object) ? sequence : ((IEnumerable<T>)sequence).Select(element => Values.Box(element));

    static object BoxAllAsync<T>(object sequence) => BoxAll<T>(((IAsyncEnumerable<T>)sequence).ToBlockingEnumerable());

    // An array stays an array, which is what reaches .NET's span and vector paths.
    static object UnboxAll<T>(object sequence) => sequence is object?[] array
        ? Array.ConvertAll(array, Values.Unbox<T>)
        : ((IEnumerable<object?>)sequence).Select(Values.Unbox<T>);

    static object UnboxAllAsync<T>(object sequence) => ((IEnumerable<T>)UnboxAll<T>(sequence)).ToAsyncEnumerable();

    static object Unary<T, TResult>(object lambda) =>
        (Func<T, TResult>)(x => Call<TResult>(lambda, [Argument(x)]));

    static object Binary<T1, T2, TResult>(object lambda) =>
        (Func<T1, T2, TResult>)((x, y) => Call<TResult>(lambda, [Argument(x), Argument(y)]));

    static TResult Call<TResult>(object lambda, object?[] arguments) =>
        Values.Unbox<TResult>(((Func<object?[], object?>)lambda)(arguments));

    static object? Argument<T>(T value) =>
        typeof(T) == typeof(IEnumerable<object>) ? ((IEnumerable<object?>)value!).ToArray() : Values.Box(value);

    static object TypedOrder<T>(object compare) =>
        Comparer<T>.Create((x, y) => ((Comparison<object?>)compare)(Values.Box(x), Values.Box(y)));

    static object TypedEquality<T>(object untyped)
    {
        var comparer = (IEqualityComparer)untyped;
        return EqualityComparer<T>.Create(
            (x, y) => comparer.Equals(Values.Box(x), Values.Box(y)), x => comparer.GetHashCode(Values.Box(x)!));
    }

    static object? Await<T>(object task) => ((ValueTask<T>)task).AsTask().GetAwaiter().GetResult();
}
