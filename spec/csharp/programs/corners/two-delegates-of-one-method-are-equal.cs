var bell = new Bell();
var hooks = new List<Action>();
hooks.Add(bell.Ring);
Console.WriteLine(hooks.Contains(bell.Ring));
hooks.Remove(bell.Ring);
Console.WriteLine(hooks.Count);
Action x = bell.Ring, y = bell.Ring;
Console.WriteLine(x == y);
class Bell { public void Ring() { } }
