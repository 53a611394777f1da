export const GOING_FURTHER = `
then-by/two-keys
ts+ from(people).orderBy((p) => p.team).thenBy((p) => -p.age).select((p) => p.name)
ts+ from(people).orderByDescending((p) => p.age).orderBy((p) => p.team).select((p) => p.name)
ts+ from(people).groupBy((p) => p.team).orderBy((g) => g.key).selectMany((g) => g.orderByDescending((p) => p.age)).select((p) => p.name)
ts- from(people).orderBy((p) => p.team).thenBy((p) => p.age).select((p) => p.name)
ts- from(people).orderBy((p) => p.team).orderByDescending((p) => p.age).select((p) => p.name)
ts- from(people).orderBy((p) => p.team).select((p) => p.name)
cs+ people.OrderBy(p => p.Team).ThenByDescending(p => p.Age).Select(p => p.Name)
cs+ people.OrderBy(p => -p.Age).OrderBy(p => p.Team).Select(p => p.Name)
cs+ from p in people orderby p.Team ascending, -p.Age select p.Name
cs- from p in people orderby p.Team, p.Age select p.Name
cs- from p in people orderby p.Team orderby p.Age descending select p.Name
cs- from p in people orderby p.Team descending, p.Age descending select p.Name

select-many/all-skills
ts+ from(people).selectMany((p) => p.skills).order().distinct()
ts+ from(people).selectMany((p) => p.skills).groupBy((s) => s).select((g) => g.key).orderBy((s) => s.toLowerCase())
ts+ [...new Set(from(people).selectMany((p) => p.skills))].sort()
ts- from(people).selectMany((p) => p.skills).distinct()
ts- from(people).selectMany((p) => p.skills).order()
ts- from(people).select((p) => p.skills).distinct()
cs+ (from p in people from s in p.Skills orderby s select s).Distinct()
cs+ people.SelectMany(p => p.Skills).ToHashSet().OrderBy(s => s, StringComparer.Ordinal)
cs+ people.SelectMany(p => p.Skills).GroupBy(s => s).Select(g => g.Key).Order()
cs- people.SelectMany(p => p.Skills).Distinct()
cs- people.SelectMany(p => p.Skills.Distinct()).Order()
cs- people.SelectMany(p => p.Skills).Distinct().OrderDescending()

select-many/pairs
ts+ from(people).selectMany((p) => p.skills.map((skill) => ({ name: p.name, skill })))
ts+ from(people).selectMany((p) => from(p.skills).select((skill) => ({ skill, name: p.name })))
ts+ from(people).selectMany((p) => p.skills, ({ name }, skill) => ({ name, skill })).orderBy((r) => r.skill)
ts- from(people).select((p) => ({ name: p.name, skill: p.skills }))
ts- from(people).selectMany((p) => p.skills, (skill, p) => ({ name: p.name, skill }))
ts- from(people).selectMany((p) => p.skills, (p, skill) => ({ name: p.name, skill })).distinctBy((r) => r.skill)
cs+ people.SelectMany(p => p.Skills, (p, skill) => new { p.Name, skill })
cs+ people.SelectMany(p => p.Skills.Select(s => new { p.Name, Skill = s }))
cs+ from p in people from s in p.Skills orderby s select new { Skill = s, p.Name }
cs- people.Select(p => new { p.Name, Skill = p.Skills.FirstOrDefault() })
cs- from p in people from s in p.Skills.DefaultIfEmpty() select new { p.Name, Skill = s }
cs- from p in people from s in p.Skills select new { p.Name, s }

sets/both
ts+ from(tags).where((t) => from(banned).contains(t, StringComparer.ordinalIgnoreCase)).distinctBy((t) => t.toLowerCase())
ts+ from(tags).intersectBy(banned.map((t) => t.toUpperCase()), (t) => t.toUpperCase())
ts+ from(tags).intersect(banned, StringComparer.ordinalIgnoreCase).order()
ts- from(tags).intersect(banned)
ts- from(banned).intersect(tags, StringComparer.ordinalIgnoreCase)
ts- from(tags).where((t) => from(banned).contains(t, StringComparer.ordinalIgnoreCase))
cs+ tags.Where(t => banned.Contains(t, StringComparer.OrdinalIgnoreCase)).DistinctBy(t => t.ToLower())
cs+ tags.IntersectBy(banned.Select(t => t.ToUpper()), t => t.ToUpper())
cs+ tags.Intersect(banned, StringComparer.InvariantCultureIgnoreCase).Reverse()
cs- tags.Select(t => t.ToLower()).Intersect(banned.Select(t => t.ToLower()))
cs- banned.Intersect(tags, StringComparer.OrdinalIgnoreCase)
cs- tags.Where(t => banned.Contains(t, StringComparer.OrdinalIgnoreCase)).Distinct()

first-single/or-default
ts+ from(people).where((p) => p.age < 25).select((p) => p.name).defaultIfEmpty("nobody").first()
ts+ const young = from(people).firstOrDefault((p) => p.age <= 24); young ? young.name : "nobody"
ts+ const young = from(people).where((p) => p.age < 25); young.any() ? young.first().name : "nobody"
ts- from(people).first((p) => p.age < 25).name
ts- from(people).firstOrDefault((p) => p.age <= 25)?.name ?? "nobody"
ts- from(people).where((p) => p.age < 25).minBy((p) => p.age)?.name ?? "nobody"
cs+ people.Where(p => p.Age < 25).Select(p => p.Name).FirstOrDefault("nobody")
cs+ (from p in people where p.Age < 25 select p.Name).DefaultIfEmpty("nobody").First()
cs+ people.Any(p => p.Age < 25) ? people.First(p => p.Age < 25).Name : "nobody"
cs- people.First(p => p.Age < 25)?.Name ?? "nobody"
cs- people.SingleOrDefault(p => p.Age < 25)?.Name ?? "nobody"
cs- people.FirstOrDefault(p => p.Age < 25)?.Name

reports/team-ages
ts+ from(people).groupBy((p) => p.team, (p) => p.age).select((g) => ({ team: g.key, youngest: g.min(), oldest: g.max() }))
ts+ from(people).groupBy((p) => p.team).select((g) => ({ ...g.pipe(summarize({ oldest: { max: (p) => p.age }, youngest: { min: (p) => p.age } })), team: g.key }))
ts+ from(people).orderBy((p) => p.age).groupBy((p) => p.team).select((g) => ({ team: g.key, youngest: g.first().age, oldest: g.last().age }))
ts- from(people).pipe(summarizeBy((p) => p.team, { youngest: { min: (p) => p.age }, oldest: { max: (p) => p.age } }))
ts- from(people).pipe(summarize({ youngest: { min: (p) => p.age }, oldest: { max: (p) => p.age } }))
ts- from(people).groupBy((p) => p.team).select((g) => ({ team: g.key, youngest: g.first().age, oldest: g.max((p) => p.age) }))
cs+ people.GroupBy(p => p.Team).Select(g => new { Team = g.Key, Youngest = g.Min(p => p.Age), Oldest = g.Max(p => p.Age) })
cs+ people.GroupBy(p => p.Team, p => p.Age, (team, ages) => new { team, Oldest = ages.Max(), Youngest = ages.Min() })
cs+ from p in people orderby p.Age group p.Age by p.Team into g select new { Team = g.Key, Youngest = g.First(), Oldest = g.Last() }
cs- from p in people group p.Age by p.Team into g select new { Team = g.Key, Youngest = g.First(), Oldest = g.Last() }
cs- from p in people group p.Age by p.City into g select new { Team = g.Key, Youngest = g.Min(), Oldest = g.Max() }
cs- from p in people group p by p.Team into g select new { Team = g.Key, Youngest = g.MinBy(p => p.Age), Oldest = g.MaxBy(p => p.Age) }

reports/record
ts+ from(numbers).pipe(scan((a, b) => Math.max(a, b)))
ts+ from(numbers).select((n, i) => from(numbers).take(i + 1).max())
ts+ let top = -Infinity; from(numbers).select((n) => (top = Math.max(top, n))).toArray()
ts- from(numbers).pipe(moving(2, { top: { max: (n) => n } })).select(([, { top }]) => top)
ts- from(numbers).pipe(running({ top: { max: (n) => n } }))
ts- from(numbers).select(() => from(numbers).max())
cs+ Enumerable.Range(1, numbers.Count).Select(i => numbers.Take(i).Max())
cs+ var top = int.MinValue; var result = numbers.Select(n => top = Math.Max(top, n)).ToList();
cs+ numbers.Select((n, i) => numbers.Take(i).Append(n).Max())
cs- numbers.Select((n, i) => numbers.Skip(i).Max())
cs- numbers.Select((n, i) => i == 0 ? n : Math.Max(n, numbers[i - 1]))
cs- numbers.Select((n, i) => numbers.Take(i).DefaultIfEmpty(n).Max())
`;
