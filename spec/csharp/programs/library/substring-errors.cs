void Try(Func<string> action)
{
    try { Console.WriteLine(action()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
var text = "hello";
Try(() => text.Substring(1, 3));
Try(() => text.Substring(5));
Try(() => text.Substring(6));
Try(() => text.Substring(3, 5));
Try(() => text.Substring(text.IndexOf('z')));
Try(() => text[9].ToString());
Try(() => text.Remove(2, 9));
Try(() => text.Insert(9, "x"));
Try(() => text.Replace("", "x"));
string? nothing = null;
Try(() => nothing!.ToUpper());
