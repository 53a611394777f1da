string[] words = ["ant", "Bee", "asp", "bat", "Auk"];
var anyCase = StringComparer.OrdinalIgnoreCase;
void Show(IEnumerable<string> rows) => Console.WriteLine(string.Join(" | ", rows));

Show(words.GroupBy(w => w[..1]).Select(g => g.Key + g.Count()));
Show(words.GroupBy(w => w[..1], anyCase).Select(g => g.Key + g.Count()));
Show(words.GroupBy(w => w[..1], w => w[1]).Select(g => g.Key + string.Concat(g)));
Show(words.GroupBy(w => w[..1], w => w[1], anyCase).Select(g => g.Key + string.Concat(g)));
Show(words.GroupBy(w => w[..1], (key, all) => key + all.Last()));
Show(words.GroupBy(w => w[..1], (key, all) => key + all.Last(), anyCase));
Show(words.GroupBy(w => w[..1], w => w.Length, (key, lengths) => key + lengths.Sum()));
Show(words.GroupBy(w => w[..1], w => w.Length, (key, lengths) => key + lengths.Sum(), anyCase));
