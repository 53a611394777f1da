Chore[] tasks = [new("wash", Priority.Low, true), new("Pay", Priority.High, false), new("call", Priority.High, false), new("Bin", Priority.Low, false)];
void Show(IEnumerable<Chore> sorted) => Console.WriteLine(string.Join(" ", sorted.Select(t => t.Name)));

Show(tasks.OrderBy(t => t.Priority));
Show(tasks.OrderByDescending(t => t.Priority).ThenBy(t => t.Name));
Show(tasks.OrderBy(t => t.Done).ThenByDescending(t => t.Name.Length));
Show(tasks.OrderBy(t => t.Name, StringComparer.Ordinal));
Show(tasks.OrderByDescending(t => t.Name, StringComparer.Ordinal));
Show(tasks.OrderBy(t => t.Priority).ThenBy(t => t.Name, StringComparer.Ordinal));
Show(tasks.OrderBy(t => t.Done).ThenByDescending(t => t.Name, StringComparer.Ordinal));
Show(tasks.OrderBy(t => (t.Done, t.Name[0])));

enum Priority { Low, High }
record Chore(string Name, Priority Priority, bool Done);
