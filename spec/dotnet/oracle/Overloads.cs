using System.Reflection;
using System.Text.Json;

namespace Oracle;

/// <summary>One operator call: <c>[name, arguments by .NET's parameter names, static type?]</c>.</summary>
sealed record Step(string Name, JsonProperty[] Arguments, string? TypeName)
{
    public static Step Parse(JsonElement json) => new(
        json[0].GetString()!, [.. json[1].EnumerateObject()], json.GetArrayLength() > 2 ? json[2].GetString() : null);
}

/// <summary>An overload ready to call, and its place in <see cref="Overloads.Signatures"/> (-1 if async).</summary>
sealed record Overload(MethodInfo Method, ParameterInfo[] Parameters, int Index);

/// <summary>Lists Enumerable's overloads by reflection, and picks the one that the compiler would.</summary>
static class Overloads
{
    static readonly MethodInfo[] Sync = Methods(typeof(Enumerable));
    static readonly MethodInfo[] Async = Methods(typeof(AsyncEnumerable));
    static readonly Dictionary<string, Overload> Chosen = [];

    static readonly Dictionary<string, Type> Types = new()
    {
        ["int"] = typeof(int),
        ["long"] = typeof(long),
        ["float"] = typeof(float),
        ["double"] = typeof(double),
        ["decimal"] = typeof(decimal),
        ["bool"] = typeof(bool),
        ["string"] = typeof(string),
        ["DateTime"] = typeof(DateTime),
        ["Decimal"] = typeof(decimal),
        ["Guid"] = typeof(Guid),
        ["Uri"] = typeof(Uri),
    };

    public static IEnumerable<string> Signatures => Sync.Select(Signature);

    public static Overload Choose(Step step, bool async, object? source)
    {
        // ThenBy has to go on with the element type that its ordering was given.
        var element = step.Name.StartsWith("ThenBy") ? Adapters.ElementType(source!.GetType())! : typeof(object);
        var key = $"{async} {step.Name} {step.TypeName} {element} {source is Array} "
            + string.Join(' ', step.Arguments.Select(Shape));
        if (Chosen.TryGetValue(key, out var known)) return known;

        var type = StaticType(step.TypeName);
        var method = (async ? Async : Sync)
            .Where(candidate => candidate.Name == step.Name || candidate.Name == step.Name + "Async")
            .Where(candidate => Fits(candidate, step, type, source is Array))
            .OrderByDescending(candidate => NumericType(candidate) is not null || TakesArray(candidate))
            .FirstOrDefault() ?? throw new InvalidCaseException($"No overload fits {key}");
        var closed = Close(method, NumericType(method) is null ? type : typeof(object), element);
        return Chosen[key] = new(closed, closed.GetParameters(), Array.IndexOf(Sync, method));
    }

    public static bool HasSource(MethodInfo method) =>
        method.IsDefined(typeof(System.Runtime.CompilerServices.ExtensionAttribute));

    static string Shape(JsonProperty argument) => argument.Value.ValueKind == JsonValueKind.String
        ? $"{argument.Name}/{Catalogue.Arity(argument.Value.GetString()!)}"
        : $"{argument.Name}:{argument.Value.ValueKind}";

    static bool Fits(MethodInfo method, Step step, Type type, bool overArray)
    {
        var all = method.GetParameters();
        var parameters = HasSource(method) ? all[1..] : all;
        if (NumericType(method) is { } numeric && numeric != type) return false;
        if (TakesArray(method) && !overArray) return false;
        if (step.TypeName is "KeyValuePair" or "ValueTuple" && !Name(all[0].ParameterType).Contains(step.TypeName))
            return false;
        return parameters.Length >= step.Arguments.Length
            && parameters.Zip(step.Arguments).All(pair => Fits(pair.First, pair.Second))
            && parameters.Skip(step.Arguments.Length).All(parameter => parameter.IsOptional || parameter.IsOut);
    }

    static bool Fits(ParameterInfo parameter, JsonProperty argument)
    {
        var type = parameter.ParameterType;
        if (parameter.Name != argument.Name) return false;
        if (type.IsSubclassOf(typeof(Delegate)))
        {
            return !type.GenericTypeArguments.Contains(typeof(CancellationToken))
                && !Name(type).Contains("IAsyncEnumerable")
                && (argument.Value.GetString() is not { } lambda
                    || Catalogue.Arity(lambda) == type.GenericTypeArguments.Length - 1);
        }
        return argument.Name != "index" || type == typeof(Index) == (argument.Value.ValueKind == JsonValueKind.Object);
    }

    static bool TakesArray(MethodInfo method) => method.GetParameters() is [{ ParameterType.IsArray: true }];

    /// <summary>Which of the ten numeric types an overload of Sum, Average, Min or Max is written for.</summary>
    static Type? NumericType(MethodInfo method) =>
        method.Name.Replace("Async", "") is "Sum" or "Average" or "Min" or "Max"
            ? method.GetParameters().SelectMany(p => p.ParameterType.GenericTypeArguments).FirstOrDefault(Values.IsNumeric)
            : null;

    /// <summary>The static type goes to the key if there is one, else to the last type parameter.</summary>
    static MethodInfo Close(MethodInfo method, Type type, Type element)
    {
        if (!method.IsGenericMethod) return method;
        var parameters = method.GetGenericArguments();
        var typed = parameters.FirstOrDefault(parameter => parameter.Name == "TKey") ?? parameters[^1];
        return method.MakeGenericMethod(
            [.. parameters.Select(parameter => parameter == typed ? type : parameter.Name == "TSource" ? element : typeof(object))]);
    }

    static Type StaticType(string? name) => name switch
    {
        null or "KeyValuePair" or "ValueTuple" => typeof(object),
        [.., '?'] => typeof(Nullable<>).MakeGenericType(Types[name[..^1]]),
        _ => Types[name],
    };

    static MethodInfo[] Methods(Type host) =>
        [.. host.GetMethods(BindingFlags.Public | BindingFlags.Static).OrderBy(Signature, StringComparer.Ordinal)];

    static string Signature(MethodInfo method) =>
        $"{method.Name}({string.Join(", ", method.GetParameters().Select(p => $"{Name(p.ParameterType)} {p.Name}"))})";

    static string Name(Type type) => type.IsGenericType
        ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>"
        : type.Name;
}
