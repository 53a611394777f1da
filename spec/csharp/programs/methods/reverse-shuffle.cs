var list = new List<int> { 1, 2, 3 };
Console.WriteLine(string.Join(" ", Enumerable.Reverse(list)) + " / " + string.Join(" ", list));
list.Reverse();
Console.WriteLine(string.Join(" ", list));

int[] array = [4, 5, 6];
Console.WriteLine(string.Join(" ", array.Reverse()) + " / " + string.Join(" ", array));
Console.WriteLine(new string("drawer".Reverse().ToArray()));
Console.WriteLine(string.Join(" ", array.Shuffle().Order()));
