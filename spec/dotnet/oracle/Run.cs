using System.Collections;
using System.Reflection;
using System.Text.Json;

namespace Oracle;

/// <summary>One run of a case. A plain run makes every source lazy and every stage opaque.</summary>
sealed class Run(JsonElement testCase, bool async, bool plain, Trace trace, SortedSet<int> reached, bool sorts = true)
{
    readonly Step[] steps =
        [.. Steps(testCase).Where(step => sorts || !(step.Name.StartsWith("Order") || step.Name.StartsWith("ThenBy")))];

    /// <summary>An outcome for each time the query is run, or just the error with which building it failed.</summary>
    public Outcome[] Outcomes()
    {
        Func<string> pass;
        try
        {
            pass = Prepare();
        }
        catch (Exception error) when (Outcome.IsAnswer(error))
        {
            return [Outcome.Of(error)];
        }
        return testCase.Optional("twice") is null ? [Outcome.Of(pass)] : [Outcome.Of(pass), Outcome.Of(pass)];
    }

    Func<string> Prepare()
    {
        if (testCase.Optional("terminal") is { } json)
        {
            var terminal = Step.Parse(json);
            var call = Bind(terminal, Build(testCase, steps));
            return () => Show(terminal, Adapters.Awaited(call()));
        }
        var query = Adapters.Boxed(Build(testCase, steps)!);
        return () => Enumerate(query);
    }

    /// <summary>How many elements reach the terminal operator, where a rule in excuses.ts needs to know.</summary>
    public int? InputLength()
    {
        if (testCase.Optional("terminal")?[0].GetString() is not ("Min" or "Max" or "Average" or "TryGetNonEnumeratedCount"))
            return null;
        var length = Outcome.Of(() => Adapters.Boxed(Build(testCase, steps)!).Count().ToString());
        return length.Value is null ? null : int.Parse(length.Value);
    }

    static Step[] Steps(JsonElement query) => [.. query.Optional("steps")?.EnumerateArray().Select(Step.Parse) ?? []];

    object? Build(JsonElement query, Step[] chain)
    {
        object? sequence = null;
        if ((query.Optional("array") ?? query.Optional("lazy")) is { } json)
        {
            object?[] items = [.. json.EnumerateArray().Select(Values.Decode)];
            var part = trace.NextPart();
            sequence = plain || query.Optional("lazy") is not null ? trace.Lazy(part, items) : items;
        }
        for (var index = 0; index < chain.Length; index++)
        {
            sequence = Bind(chain[index], sequence)()!;
            var ordersOn = index + 1 < chain.Length && chain[index + 1].Name.StartsWith("ThenBy");
            if (plain && !ordersOn) sequence = new Opaque(Adapters.Boxed(sequence).GetEnumerator);
        }
        return sequence;
    }

    Func<object?> Bind(Step step, object? source)
    {
        var (method, parameters, overload) = Overloads.Choose(step, async, source);
        var arguments = new object?[parameters.Length];
        var position = 0;
        if (Overloads.HasSource(method))
        {
            arguments[position++] = Adapters.Sequence(
                source ?? throw new InvalidCaseException($"{step.Name} needs a source"), parameters[0].ParameterType);
        }
        foreach (var argument in step.Arguments)
        {
            arguments[position] = Argument(argument.Value, parameters[position].ParameterType);
            position++;
        }
        return () =>
        {
            if (overload >= 0) reached.Add(overload);
            var result = method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            if (parameters is [_, { IsOut: true }]) return result is true ? arguments[1] : null;
            return result;
        };
    }

    object? Argument(JsonElement json, Type type)
    {
        if (json.ValueKind == JsonValueKind.Null) return null;
        if (type.IsSubclassOf(typeof(Delegate))) return Lambda(json.GetString()!, type);
        return type.Name switch
        {
            "IEnumerable`1" or "IAsyncEnumerable`1" => Adapters.Sequence(Build(json, Steps(json))!, type),
            "IComparer`1" => Order(json.GetString()!, type),
            "IEqualityComparer`1" => Adapters.Equality(Catalogue.Equality(json.GetString()!), type),
            "Index" => Position(json),
            "Range" => new Range(
                json.Optional("start") is { } start ? Position(start) : Index.Start,
                json.Optional("end") is { } end ? Position(end) : Index.End),
            _ => Values.Unbox(Values.Decode(json), type),
        };
    }

    static Index Position(JsonElement json) =>
        json.ValueKind == JsonValueKind.Number ? json.GetInt32() : ^json.GetProperty("fromEnd").GetInt32();

    object Lambda(string name, Type type)
    {
        var lambda = Catalogue.Lambda(name);
        var part = trace.NextPart();
        var innerPart = type.GenericTypeArguments[^1] == typeof(IEnumerable<object>) ? trace.NextPart() : -1;
        return Adapters.Lambda(
            arguments =>
            {
                trace.Call(part, arguments);
                var result = lambda(arguments);
                return plain && innerPart >= 0 ? trace.Lazy(innerPart, Values.Unbox<object?[]>(result)) : result;
            },
            type);
    }

    object Order(string name, Type type)
    {
        var comparer = Catalogue.Order(name);
        // The untyped IComparer of a Comparer<T> would put nulls first without asking.
        Comparison<object?> compare = comparer is IComparer<object?> typed ? typed.Compare : comparer.Compare;
        if (!name.StartsWith("byBucket")) return type.IsInstanceOfType(comparer) ? comparer : Adapters.Order(compare, type);
        var part = trace.NextPart();
        return Adapters.Order(
            (x, y) =>
            {
                trace.Compare(part);
                return compare(x, y);
            },
            type);
    }

    string Enumerate(IEnumerable<object?> query)
    {
        var stopAfter = testCase.Optional("stopAfter")?.GetInt32();
        var seen = new List<string>();
        foreach (var element in query)
        {
            trace.Log("yield");
            seen.Add(Values.Show(element));
            if (seen.Count == stopAfter) break;
        }
        if (steps is [.., { Name: "Shuffle" }]) seen.Sort(StringComparer.Ordinal);
        return Values.List(seen);
    }

    string Show(Step terminal, object? result) => terminal.Name switch
    {
        "ToArray" or "ToList" => Values.List(Adapters.Boxed(result!).Select(Values.Show)),
        "ToHashSet" => Keyed(result!, "Contains", element => $"<{Values.Show(element)}>"),
        "ToLookup" => Keyed(result!, "Contains", Values.Show),
        "ToDictionary" => Keyed(result!, "ContainsKey", entry =>
        {
            var (key, value) = ((object?, object?))entry!;
            return $"<{Values.Show(key)}>{Values.Show(value)}";
        }),
        _ when result is decimal total && terminal.TypeName is "decimal" or "decimal?" => Values.Show((double)total),
        _ => Values.Show(Values.Box(result)),
    };

    /// <summary>A collection's size and entries, and what it finds for each of the case's probes.</summary>
    string Keyed(object collection, string contains, Func<object?, string> showEntry)
    {
        var type = collection.GetType();
        var keyType = type.GenericTypeArguments[0];
        var found = (testCase.Optional("probes")?.EnumerateArray().ToArray() ?? []).Select(probe =>
        {
            object?[] key = [Values.Unbox(Values.Decode(probe), keyType)];
            if (type.GetMethod(contains, [keyType])!.Invoke(collection, key) is false) return "absent";
            if (type.GetProperty("Item") is not { } indexer) return "present";
            var value = indexer.GetValue(collection, key);
            return Values.Show(collection is IDictionary ? value : ((IEnumerable<object?>)value!).ToArray());
        });
        var size = type.GetProperty("Count")!.GetValue(collection);
        return $"{size} {Values.List(Adapters.Boxed(collection).Select(showEntry))} {Values.List(found)}";
    }
}
