// Reads one case a line as JSON, runs it on System.Linq, and writes one answer a line.
// The first line written describes the runtime and lists Enumerable's overloads.
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Oracle;

CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
if (Comparer<string>.Default.Compare("a", "B") > 0)
{
    Console.Error.WriteLine(
        ".NET is in globalization-invariant mode, which sorts strings ordinally. "
            + "Install ICU and unset DOTNET_SYSTEM_GLOBALIZATION_INVARIANT.");
    return 1;
}

var options = new JsonSerializerOptions(JsonSerializerDefaults.Web)
{
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
};
var utf8 = new UTF8Encoding(false);
using var input = new StreamReader(Console.OpenStandardInput(), utf8, false, 1 << 16);
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16);

var surface = new { Runtime = RuntimeInformation.FrameworkDescription, Overloads = Overloads.Signatures };
output.WriteLine(JsonSerializer.Serialize(surface, options));
output.Flush();

while (input.ReadLine() is { } line)
{
    // An empty line ends a batch.
    if (line.Length == 0)
    {
        output.Flush();
        continue;
    }
    using var document = JsonDocument.Parse(line);
    output.WriteLine(JsonSerializer.Serialize(Answer.To(document.RootElement), options));
}
return 0;
