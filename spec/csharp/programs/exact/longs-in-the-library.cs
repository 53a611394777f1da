Console.WriteLine($"{long.TryParse("9007199254740993", out var id)} {id} {ulong.TryParse("x", out var none)} {none + 1}");
Console.WriteLine($"{Read("-4", out var read)} {read * 2}");
Console.WriteLine($"{Interlocked.Increment(ref id)} {Interlocked.Add(ref id, 3)} {Interlocked.Decrement(ref id)} {Interlocked.Read(ref id)}");
long[] all = [id, 3, long.MinValue];
Console.WriteLine($"{all.Max()} {all.Min()} {all.Order().ElementAt(1)} {all.LongCount() + 1} {all.Contains(3)} {all.Take(2).Average():F0}");
Console.WriteLine($"{Math.Max(id, 1)} {Math.Abs(-id)} {Math.Sign(id)} {Math.Clamp(id, 0, 5)} {id.CompareTo(3)} {id:N0} {id:X} {Convert.ToInt64("12") + Convert.ToInt32(read)}");
Array.Sort(all);
var seen = new Dictionary<long, long> { [id] = 1 };
seen[id]++;
Console.WriteLine($"{string.Join(",", all)} {seen[id]} {seen.GetValueOrDefault(5) + 1} {(decimal)id} {(long)2.9m} {(double)read / 8} {(new long[2])[1]} {all[all.LongLength - 1]}");
long? maybe = null;
object boxed = id;
Console.WriteLine($"{maybe ?? 7} {maybe + 1} {maybe.GetValueOrDefault()} {boxed is long} {(long)boxed} {id switch { > 5 => "big", 0 => "zero", _ => "small" }} {TimeSpan.FromSeconds(read).Ticks}");

static bool Read(string text, out long value) => long.TryParse(text, out value);
