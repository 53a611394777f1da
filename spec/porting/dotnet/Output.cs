using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

/// <summary>Prints each result as a line of JSON, in the shapes that the TypeScript side has.</summary>
static class Output
{
    static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Converters =
        {
            new WrittenAs<ITuple>(tuple => Enumerable.Range(0, tuple.Length).Select(i => tuple[i])),
            new WrittenAs<DateTime>(date => date.ToString("yyyy-MM-ddTHH:mm:ss.fffK")),
        },
    };

    [ModuleInitializer]
    internal static void IgnoreTheMachinesCulture() =>
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

    public static void Print(object? result) =>
        Console.WriteLine(JsonSerializer.Serialize(result, Options));

    sealed class WrittenAs<T>(Func<T, object> convert) : JsonConverter<T>
    {
        public override bool CanConvert(Type type) => type.IsAssignableTo(typeof(T));

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, convert(value), options);

        public override T Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            throw new NotSupportedException();
    }
}
