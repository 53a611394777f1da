Console.WriteLine(new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "a", "A" }.Count);
class Merger { private class StringComparer { } }
