// Answers each line of JSON on standard input with a line of JSON.
using System.Globalization;
using System.Text.Json;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var json = new JsonSerializerOptions(JsonSerializerDefaults.Web);
using var requests = new StreamReader(Console.OpenStandardInput());
using var answers = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
Console.SetIn(TextReader.Null);

while (requests.ReadLine() is { } line)
{
    var request = JsonSerializer.Deserialize<Request>(line, json)!;
    object answer = request.Task switch
    {
        "run" => Runner.Run(request.Source),
        "meanings" => Meanings.Of(request.Source),
        _ => Shapes.Of(request.Source),
    };
    answers.WriteLine(JsonSerializer.Serialize(answer, json));
}

record Request(string Task, string Source);
