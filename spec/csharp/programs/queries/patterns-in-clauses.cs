object?[] things = [1, "two", null, 3.5, "four", 12];
Console.WriteLine(string.Join("|", from t in things where t is string { Length: > 3 } select t));
Console.WriteLine((from t in things where t is not null select t).Count());

var parsed =
    from text in new[] { "4", "x", "15" }
    let number = int.TryParse(text, out var n) ? n : (int?)null
    select number switch { null => "none", < 10 => "small", _ => "large" };
Console.WriteLine(string.Join(" ", parsed));
