Console.WriteLine(new Letters().Split("ab").Count);
interface ISplitter { IReadOnlyList<string> Split(string text); }
class Letters : ISplitter { public IReadOnlyList<string> Split(string text) { var s = new string[text.Length]; for (var i = 0; i < text.Length; i++) s[i] = text[i].ToString(); return s; } }
