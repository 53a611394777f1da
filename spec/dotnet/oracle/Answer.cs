using System.Text.Json;

namespace Oracle;

/// <summary>The case is ill-typed or names something unknown, which says nothing about LINQ.</summary>
sealed class InvalidCaseException(string message) : Exception(message);

/// <summary>A value as text, or an exception.</summary>
sealed record Outcome(
    string? Value = null, string? Error = null, string? Message = null, string? ParamName = null, Outcome? Inner = null)
{
    public static Outcome Of(Func<string> run)
    {
        try
        {
            return new(run());
        }
        catch (Exception error) when (IsAnswer(error))
        {
            return Of(error);
        }
    }

    public static bool IsAnswer(Exception error) => error.GetBaseException() is not InvalidCaseException;

    public static Outcome Of(Exception error) => new(
        Error: error.GetType().Name,
        Message: error.Message,
        ParamName: (error as ArgumentException)?.ParamName,
        Inner: error.InnerException is { } inner ? Of(inner) : null);
}

/// <summary>What .NET did with a case. The fields are described in case.ts.</summary>
sealed record Answer(
    Outcome[]? Plain = null,
    List<string>? Trace = null,
    Outcome[]? Shortcuts = null,
    Outcome[]? Unsorted = null,
    int? InputLength = null,
    SortedSet<int>? Overloads = null,
    Answer? Sync = null,
    string? Invalid = null)
{
    public static Answer To(JsonElement testCase) => testCase.Optional("async") is null
        ? To(testCase, async: false)
        : To(testCase, async: true) with { Sync = To(testCase, async: false) };

    static Answer To(JsonElement testCase, bool async)
    {
        try
        {
            var overloads = new SortedSet<int>();
            var fault = testCase.Optional("fault");
            var trace = new Trace(testCase.Optional("untraced") is null, fault);
            Run Quiet(bool plain) => new(testCase, async, plain, new Trace(false, null), overloads);

            var plain = new Run(testCase, async, true, trace, overloads).Outcomes();
            var shortcuts = fault is null ? Quiet(false).Outcomes() : plain;
            var unsorted = plain[0].Inner?.Error == nameof(ArgumentException)
                ? new Run(testCase, async, true, new Trace(false, null), [], sorts: false).Outcomes()
                : null;
            return new(
                plain,
                trace.Events,
                shortcuts.SequenceEqual(plain) ? null : shortcuts,
                unsorted,
                Quiet(true).InputLength(),
                overloads);
        }
        catch (Exception error) when (error.GetBaseException() is InvalidCaseException invalid)
        {
            return new(Invalid: invalid.Message);
        }
    }
}

static class Json
{
    public static JsonElement? Optional(this JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var value) ? value : null;
}
