export const FIRST_STEPS = `
where/even
ts+ from(numbers).where((n) => !(n & 1))
ts+ from(numbers).where((n) => n % 2 === 0).order().toArray()
ts+ const even = from(numbers).where((n) => Number.isInteger(n / 2)); [...even]
ts- from(numbers).where((n) => n % 2 !== 1)
ts- from(numbers).where((n) => n > 0 && n % 2 === 0)
ts- from(numbers).where((n, i) => i % 2 === 1)
ts- from(numbers).where((n) => n % 2 === 0).distinct()
cs+ from n in numbers where n % 2 == 0 select n
cs+ numbers.Where(n => (n & 1) == 0).ToList()
cs+ numbers.Where(n => n / 2 * 2 == n).OrderBy(n => n)
cs- numbers.Where(n => n % 2 != 1)
cs- numbers.Where(n => n > 0 && n % 2 == 0)
cs- numbers.Where((n, i) => i % 2 == 1)

where/two-tests
ts+ from(people).where((p) => p.city === "Oslo").where((p) => p.age >= 30)
ts+ from(people).where(({ age, city }) => age > 29 && city == "Oslo")
ts+ from(people).orderBy((p) => p.age).where((p) => !(p.age < 30 || p.city !== "Oslo"))
ts- from(people).where((p) => p.city === "Oslo" && p.age > 30)
ts- from(people).where((p) => p.city !== "Lima" && p.age >= 30)
ts- from(people).where((p) => p.team === "Web")
cs+ from p in people where p.City == "Oslo" where p.Age >= 30 select p
cs+ people.Where(p => p.Age > 29 && p.City.Equals("Oslo")).ToList()
cs+ people.OrderBy(p => p.Age).Where(p => p is { City: "Oslo", Age: >= 30 })
cs- people.Where(p => p.City == "Oslo" && p.Age > 30)
cs- people.Where(p => p.City != "Lima" && p.Age >= 30)
cs- people.Where(p => p.City == "Oslo" || p.Age >= 30)

select/squares
ts+ from(numbers).select((n) => n ** 2)
ts+ from(numbers).select((n) => Math.pow(n, 2)).toArray()
ts+ from(numbers).zip(numbers, (a, b) => a * b)
ts- from(numbers).select((n) => n ^ 2)
ts- from(numbers).select((n) => n * Math.abs(n))
ts- from(numbers).select((n) => n * n).distinct()
cs+ from n in numbers select n * n
cs+ numbers.Select(n => Math.Pow(n, 2))
cs+ numbers.Zip(numbers, (a, b) => a * b)
cs- numbers.Select(n => n ^ 2)
cs- numbers.Select(n => n * 2)
cs- numbers.Select(n => n * n).Distinct()

select/team-names
ts+ from(people).where(({ team }) => team === "Data").select(({ name }) => name)
ts+ from(people).where((p) => p.team === "Data").select((p) => p.name).orderDescending()
ts+ from(people).selectMany((p) => (p.team === "Data" ? [p.name] : []))
ts- from(people).where((p) => p.team !== "Web").select((p) => p.name)
ts- from(people).where((p) => p.team === "Data")
ts- from(people).select((p) => p.name).where((p) => p.team === "Data")
cs+ from p in people where p.Team == "Data" select p.Name
cs+ from p in people where p.Team == "Data" orderby p.Age select p.Name
cs+ people.ToLookup(p => p.Team, p => p.Name)["Data"].ToList()
cs- people.Where(p => p.Team != "Web").Select(p => p.Name)
cs- people.Where(p => p.Team == "Data")
cs- people.Where(p => p.Team == "data").Select(p => p.Name)

select/objects
ts+ from(people).select((p) => ({ count: from(p.skills).count(), name: p.name }))
ts+ from(people).select(({ name, skills }) => ({ name, count: skills.length }))
ts+ from(people).select((p) => ({ name: p.name, count: p.skills.length })).orderBy((r) => r.count)
ts- from(people).select((p) => ({ name: p.name, skills: p.skills.length }))
ts- from(people).select((p) => ({ ...p, count: p.skills.length }))
ts- from(people).where((p) => p.skills.length > 0).select((p) => ({ name: p.name, count: p.skills.length }))
cs+ from p in people select new { Count = p.Skills.Count(), p.Name }
cs+ people.Select(p => new { name = p.Name, count = p.Skills.Count })
cs+ from p in people let n = p.Skills.Count orderby n select new { p.Name, Count = n }
cs- people.Select(p => new { p.Name, Count = p.Name.Length })
cs- people.Select(p => new { p.Name, p.Skills })
cs- people.Select(p => p.Skills.Count)

ordering/largest-first
ts+ from(numbers).orderDescending()
ts+ from(numbers).order().reverse()
ts+ from(numbers).orderBy((n) => -n)
ts- from(numbers).order()
ts- from(numbers).orderByDescending((n) => String(n))
ts- from(numbers).distinct().orderDescending()
cs+ numbers.OrderDescending()
cs+ from n in numbers orderby n descending select n
cs+ numbers.OrderBy(n => n).Reverse()
cs- numbers.Order()
cs- numbers.OrderByDescending(n => Math.Abs(n))
cs- numbers.Distinct().OrderDescending()

ordering/youngest
ts+ from(people).orderBy((p) => p.age).select((p) => p.name).take(2)
ts+ from(people).orderByDescending((p) => p.age).takeLast(2).reverse().select((p) => p.name)
ts+ from(people).orderBy((p) => p.age).where((p, i) => i < 2).select((p) => p.name)
ts- from(people).where((p) => p.age < 30).select((p) => p.name)
ts- from(people).orderBy((p) => p.age).take(2).select((p) => p.name).order()
ts- from(people).take(2).orderBy((p) => p.age).select((p) => p.name)
cs+ (from p in people orderby p.Age select p.Name).Take(2)
cs+ people.OrderByDescending(p => p.Age).Reverse().Take(2).Select(p => p.Name)
cs+ people.OrderBy(p => p.Age).ThenBy(p => p.Name).Select(p => p.Name).Take(2).ToList()
cs- people.Where(p => p.Age < 30).Select(p => p.Name)
cs- people.OrderByDescending(p => p.Age).TakeLast(2).Select(p => p.Name)
cs- people.Take(2).OrderBy(p => p.Age).Select(p => p.Name)

totals/count
ts+ from(people).where((p) => p.city === "Lima").count()
ts+ from(people).where((p) => p.city === "Lima").toArray().length
ts+ from(people).sum((p) => (p.city === "Lima" ? 1 : 0))
ts- from(people).count((p) => p.city !== "Oslo")
ts- from(people).where((p) => p.city === "Lima")
ts- from(people).select((p) => p.city).distinct().count()
cs+ people.Where(p => p.City == "Lima").Count()
cs+ (from p in people where p.City == "Lima" select p).ToList().Count
cs+ people.Sum(p => p.City == "Lima" ? 1 : 0)
cs- people.Count(p => p.City != "Oslo")
cs- people.Any(p => p.City == "Lima")
cs- people.GroupBy(p => p.City).Count()

totals/average
ts+ from(people).where((p) => p.team === "Web").select((p) => p.age).average()
ts+ const web = from(people).where((p) => p.team === "Web"); web.sum((p) => p.age) / web.count()
ts+ from(people).groupBy((p) => p.team).single((g) => g.key === "Web").average((p) => p.age)
ts- from(people).average((p) => p.age)
ts- from(people).where((p) => p.team === "Web").sum((p) => p.age) / 2
ts- from(people).where((p) => p.team !== "Data").average((p) => p.age)
cs+ (from p in people where p.Team == "Web" select p.Age).Average()
cs+ var web = people.Where(p => p.Team == "Web"); var result = (double)web.Sum(p => p.Age) / web.Count();
cs+ people.Where(p => p.Team == "Web").Average(p => (double)p.Age)
cs- var web = people.Where(p => p.Team == "Web"); var result = web.Sum(p => p.Age) / web.Count();
cs- people.Where(p => p.Team == "Web").Sum(p => p.Age) / 2.0
cs- people.Average(p => p.Team == "Web" ? p.Age : 0)

totals/oldest
ts+ from(people).orderByDescending((p) => p.age).first().name
ts+ from(people).aggregate((a, b) => (b.age > a.age ? b : a)).name
ts+ const most = from(people).max((p) => p.age); from(people).single((p) => p.age === most).name
ts- from(people).max((p) => p.age)
ts- from(people).maxBy((p) => p.age)
ts- from(people).first((p) => p.age > 50).name
cs+ people.OrderBy(p => p.Age).Last().Name
cs+ (from p in people orderby p.Age descending select p.Name).First()
cs+ people.First(p => p.Age == people.Max(q => q.Age)).Name
cs- people.Max(p => p.Name)
cs- people.MaxBy(p => p.Age)
cs- people.First(p => p.Age > 50).Name
`;
