void Try(Action action)
{
    try { action(); Console.WriteLine("fine"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
var list = new List<int> { 1, 2, 3 };
var array = new[] { 1 };
Try(() => Console.WriteLine(list[3]));
Try(() => list[5] = 1);
Try(() => array[1] = 1);
Try(() => list.RemoveAt(-1));
Try(() => list.Insert(9, 1));
Try(() => list.RemoveRange(2, 5));
Try(() => list.GetRange(-1, 1));
Try(() => new Queue<int>().Dequeue());
Try(() => new Stack<int>().Peek());
Try(() => Console.WriteLine(new Dictionary<string, int>()["k"]));
Try(() => new Dictionary<string, int> { ["k"] = 1 }.Add("k", 2));
