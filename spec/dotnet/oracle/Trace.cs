using System.Collections;
using System.Text.Json;

namespace Oracle;

/// <summary>Thrown by the source, callback or comparer that a case tells to fail.</summary>
sealed class PlantedException() : Exception("Planted");

/// <summary>Logs pulls, calls and closes. Sources, callbacks and comparers are numbered as they are made.</summary>
sealed class Trace(bool logging, JsonElement? fault)
{
    readonly int faultyPart = fault?.GetProperty("part").GetInt32() ?? -1;
    int usesBeforeFault = fault?.GetProperty("after").GetInt32() ?? 0;
    int parts;

    public List<string> Events { get; } = [];

    public int NextPart() => parts++;

    public void Log(string what)
    {
        if (logging) Events.Add(what);
    }

    public void Call(int part, object?[] arguments)
    {
        if (logging) Events.Add($"call {part} {Values.Show(arguments)}");
        Use(part);
    }

    /// <summary>How often a sort compares is its own affair, so a faulty comparer fails every time.</summary>
    public void Compare(int part)
    {
        if (part == faultyPart) throw new PlantedException();
    }

    public IEnumerable<object?> Lazy(int part, object?[] items) => new Opaque(() => new Cursor(this, part, items));

    void Use(int part)
    {
        if (part != faultyPart || usesBeforeFault-- != 0) return;
        Log($"throw {part}");
        throw new PlantedException();
    }

    sealed class Cursor(Trace trace, int part, object?[] items) : IEnumerator<object?>
    {
        int position = -1;
        string state = "-unstarted";

        public object? Current => items[position];

        public bool MoveNext()
        {
            state = "";
            trace.Use(part);
            var found = ++position < items.Length;
            if (!found) state = "-exhausted";
            trace.Log($"{(found ? "pull" : "end")} {part}");
            return found;
        }

        public void Dispose() => trace.Log($"close{state} {part}");

        public void Reset() => throw new NotSupportedException();
    }
}

/// <summary>A sequence that offers nothing but enumeration, so no shortcut sees through it.</summary>
sealed class Opaque(Func<IEnumerator<object?>> open) : IEnumerable<object?>
{
    public IEnumerator<object?> GetEnumerator() => open();

    IEnumerator IEnumerable.GetEnumerator() => open();
}
