export const HOW_A_QUERY_RUNS = `
deferred/too-soon
ts+ const big = from(numbers).where((n) => n > 4); numbers.push(100); big.sum()
ts+ const big = from(numbers).where((n) => n >= 5).order(); numbers.push(100); from(big).sum()
ts+ const big = from(numbers).where((n) => n > 4).memoize(); numbers.push(100); from(big.toArray()).sum()
ts- numbers.push(100); const big = from(numbers).where((n) => n > 4).toArray(); from(big).sum()
ts- const big = from(numbers).where((n) => n > 4).toArray(); numbers.push(100); from(big).sum() + 100
ts- const big = from(numbers).where((n) => n > 4).toArray(); big.push(100); from(big).sum()
ts- const big = from([...numbers, 100]).where((n) => n > 4); numbers.push(100); from(big).sum()
cs+ var big = from n in numbers where n > 4 select n; numbers.Add(100); var result = big.Sum();
cs+ IEnumerable<int> big = numbers.Where(n => n >= 5).Order(); numbers.Add(100); var result = big.Sum();
cs+ var big = numbers.Where(n => n > 4).AsEnumerable(); numbers.Add(100); var result = big.ToList().Sum();
cs- var big = numbers.Where(n => n > 4).ToList(); numbers.Add(100); var result = big.Sum();
cs- numbers.Add(100); var big = numbers.Where(n => n > 4).ToArray(); var result = big.Sum();
cs- var big = numbers.Where(n => n > 4).Append(100).ToArray(); numbers.Add(100); var result = big.Sum();

streaming/stop-early
ts+ const inOslo = from(people).where((p) => p.city === "Oslo"); from(inOslo).take(2).toArray()
ts+ from(people).where((p) => p.city === "Oslo").take(2)
ts+ const two = []; for (const p of from(people).where((p) => p.city === "Oslo")) if (two.push(p) === 2) break; two
ts- from(people.filter((p) => p.city === "Oslo")).take(2).toArray()
ts- from([...people]).where((p) => p.city === "Oslo").take(2).toArray()
ts- from(people).take(4).where((p) => p.city === "Oslo").toArray()
ts- from(people).where((p) => p.city === "Oslo").where((p, i) => i < 2).toArray()
cs+ var inOslo = people.Where(p => p.City == "Oslo"); var result = inOslo.Take(2).ToArray();
cs+ (from p in people where p.City == "Oslo" select p).Take(2).ToList()
cs+ people.SkipWhile(p => p.City != "Oslo").Where(p => p.City == "Oslo").Take(2)
cs- people.FindAll(p => p.City == "Oslo").Take(2).ToArray()
cs- people.Where(p => p.City == "Oslo").ToList().Take(2).ToArray()
cs- people.Take(2).Where(p => p.City == "Oslo").ToArray()

twice/read-once
ts+ const even = from(numbers).where((n) => n % 2 === 0).memoize(); even.max() - even.min()
ts+ const even = from(numbers).where((n) => n % 2 === 0).order().toArray(); even.at(-1) - even[0]
ts+ const even = [...from(numbers).where((n) => n % 2 === 0)]; Math.max(...even) - Math.min(...even)
ts- const even = from([...numbers]).where((n) => n % 2 === 0); even.max() - even.min()
ts- const even = from(from(numbers).toArray()).where((n) => n % 2 === 0); even.max() - even.min()
ts- const even = from(numbers).where((n) => n % 2 === 0); even.toArray(); even.max() - even.min()
ts- const even = () => from(numbers.filter((n) => n % 2 === 0)); even().max() - even().min()
cs+ var even = numbers.Where(n => n % 2 == 0).ToList(); var result = even.Max() - even.Min();
cs+ var even = numbers.Where(n => n % 2 == 0).Order().ToArray(); var result = even[^1] - even[0];
cs+ var even = (from n in numbers where n % 2 == 0 select n).ToHashSet(); var result = even.Max() - even.Min();
cs- var even = numbers.ToList().Where(n => n % 2 == 0); var result = even.Max() - even.Min();
cs- var even = numbers.Where(n => n % 2 == 0); var result = even.ToArray().Max() - even.ToArray().Min();
cs- var even = numbers.Where(n => n % 2 == 0).Order(); var result = even.Last() - even.First();

endless/squares-below
ts+ const limit = from(numbers).sum(); Enumerable.infiniteSequence(1, 1).takeWhile((n) => n * n < limit).select((n) => n * n)
ts+ const limit = from(numbers).sum(); Enumerable.infiniteSequence(1, 1).select((n) => n ** 2).takeWhile((n) => n <= limit - 1)
ts+ const limit = from(numbers).sum(); Enumerable.range(1, 1e6).select((n) => n * n).takeWhile((n) => n < limit)
ts- const limit = from(numbers).sum(); Enumerable.infiniteSequence(1, 1).select((n) => n * n).takeWhile((n) => n <= limit)
ts- const limit = from(numbers).sum(); Enumerable.infiniteSequence(1, 1).select((n) => n * n).take(5)
ts- const limit = from(numbers).sum(); Enumerable.infiniteSequence(1, 1).select((n) => n * n).take(limit).where((n) => n < limit)
cs+ var limit = numbers.Sum(); var result = Enumerable.InfiniteSequence(1, 1).TakeWhile(n => n * n < limit).Select(n => n * n);
cs+ var limit = numbers.Sum(); var result = (from n in Enumerable.InfiniteSequence(1, 1) select n * n).TakeWhile(n => limit > n).ToList();
cs+ var limit = numbers.Sum(); var result = Enumerable.Range(1, limit + 1).Select(n => n * n).TakeWhile(n => n < limit);
cs- var limit = numbers.Sum(); var result = Enumerable.InfiniteSequence(1, 1).Select(n => n * n).TakeWhile(n => n <= limit);
cs- var limit = numbers.Sum(); var result = Enumerable.InfiniteSequence(1, 1).TakeWhile(n => n < limit).Select(n => n * n);
cs- var limit = numbers.Sum(); var result = Enumerable.Range(1, 100).Select(n => n * n).TakeWhile(n => n < limit);
`;
