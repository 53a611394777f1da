var parts = new Queue<string>(["-", "a", "b"]);
Console.WriteLine(string.Join(parts.Dequeue(), new[] { parts.Dequeue(), parts.Dequeue() }));
