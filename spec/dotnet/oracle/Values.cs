using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Oracle;

sealed record Row(object? A, object? B);

sealed class Group(object? key, object?[] elements)
{
    public object? Key => key;
    public object?[] Elements => elements;
}

/// <summary>
/// Between operators every value is boxed and every number is a double, as in JavaScript.
/// A decimal stands for an object of decimal.js or its like.
/// <see cref="Unbox"/> gives an operator the static type that its case asks for.
/// </summary>
static class Values
{
    public static object? Decode(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
        JsonValueKind.Number => json.GetDouble(),
        JsonValueKind.String => json.GetString(),
        JsonValueKind.Array when json.GetArrayLength() == 2 => (Decode(json[0]), Decode(json[1])),
        JsonValueKind.Array => (Decode(json[0]), Decode(json[1]), Decode(json[2])),
        _ when json.Optional("number") is { } text => double.Parse(text.GetString()!),
        _ when json.Optional("date") is { } time => Date(time.GetDouble()),
        _ when json.Optional("decimal") is { } digits => decimal.Parse(digits.GetString()!),
        _ when json.Optional("guid") is { } id => Guid.Parse(id.GetString()!),
        _ when json.Optional("uri") is { } address => new Uri(address.GetString()!),
        _ when json.Optional("undefined") is not null => null,
        _ => new Row(Decode(json.GetProperty("a")), Decode(json.GetProperty("b"))),
    };

    public static DateTime Date(double milliseconds) =>
        DateTime.UnixEpoch.AddTicks((long)milliseconds * TimeSpan.TicksPerMillisecond);

    public static object? Box(object? value) => value switch
    {
        null or double or string or bool or DateTime or decimal or Guid or Uri or Row or Group or object[] => value,
        int or long or float => Convert.ToDouble(value),
        ValueTuple<object, object> or ValueTuple<object, object, object> => value,
        ITuple pair => (Box(pair[0]), Box(pair[1])),
        IEnumerable elements => new Group(Property(value, "Key"), [.. elements.Cast<object?>()]),
        _ => (Property(value, "Key"), Property(value, "Value")),
    };

    static object? Property(object owner, string name) => Box(owner.GetType().GetProperty(name)!.GetValue(owner));

    public static T Unbox<T>(object? value) => value is T same ? same : (T)Unbox(value, typeof(T))!;

    public static object? Unbox(object? value, Type type)
    {
        var underlying = Nullable.GetUnderlyingType(type);
        if (value is null && (underlying is not null || !type.IsValueType)) return null;
        if (type.IsInstanceOfType(value)) return value;
        if (value is ValueTuple<object?, object?> pair && type == typeof(KeyValuePair<object, object>))
            return KeyValuePair.Create(pair.Item1, pair.Item2);
        if (value is double number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue && IsNumeric(type))
            return Convert.ChangeType(number, underlying ?? type);
        throw new InvalidCaseException($"{Show(value)} is not a {type.Name}");
    }

    public static bool IsNumeric(Type type) =>
        Type.GetTypeCode(Nullable.GetUnderlyingType(type) ?? type) is >= TypeCode.Int32 and <= TypeCode.Decimal;

    /// <summary>The same text as <c>show</c> in values.ts.</summary>
    public static string Show(object? value) => value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        double number => Show(number),
        string text => $"\"{text}\"",
        DateTime date => $"@{(date - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMillisecond}",
        decimal number => $"{number:0.############################}m",
        Guid id => $"({id})",
        Uri address => $"({address.AbsoluteUri})",
        Row row => $"{{{Show(row.A)},{Show(row.B)}}}",
        Group group => $"{Show(group.Key)}:{Show(group.Elements)}",
        object?[] list => List(list.Select(Show)),
        ITuple tuple => List(Enumerable.Range(0, tuple.Length).Select(index => Show(tuple[index]))),
        _ => throw new InvalidCaseException($"Cannot show a {value.GetType().Name}"),
    };

    public static string List(IEnumerable<string> items) => $"[{string.Join(',', items)}]";

    // The two languages write exponents differently, so those numbers go by their bits.
    static string Show(double number) =>
        number == 0 || !double.IsFinite(number) || Math.Abs(number) is >= 1e-4 and < 1e15
            ? number.ToString("R")
            : $"#{BitConverter.DoubleToUInt64Bits(number):x}";
}
