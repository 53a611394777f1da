export const GROUPS_AND_JOINS = `
groups/sizes
ts+ from(people).groupBy((p) => p.team).select((g) => ({ team: g.key, size: g.count() })).orderBy((r) => r.team)
ts+ from(people).countBy((p) => p.team).select(([team, size]) => ({ team, size }))
ts+ from(people).select((p) => p.team).distinct().select((team) => ({ size: from(people).count((p) => p.team === team), team }))
ts- from(people).groupBy((p) => p.city).select((g) => ({ team: g.key, size: g.count() }))
ts- from(people).groupBy((p) => p.team).select((g) => ({ team: g.key, count: g.count() }))
ts- from(["Web", "Data"]).select((team) => ({ team, size: from(people).count((p) => p.team === team) }))
cs+ from p in people group p by p.Team into g orderby g.Key select new { Team = g.Key, Size = g.Count() }
cs+ people.CountBy(p => p.Team).Select(c => new { Team = c.Key, Size = c.Value })
cs+ people.GroupBy(p => p.Team, (team, all) => new { Size = all.Count(), Team = team })
cs- people.GroupBy(p => p.Team).Select(g => new { g.Key, Size = g.Count() })
cs- people.GroupBy(p => p.Team).Select(g => new { Team = g.Key, Size = people.Count })
cs- people.GroupBy(p => p.Team)

groups/large-groups
ts+ from(people).countBy((p) => p.city).where(([, n]) => n > 2).select(([city]) => city)
ts+ from(people).groupBy((p) => p.city).where((g) => g.count() > 2).select((g) => g.key).order()
ts+ from(people).select((p) => p.city).where((c) => from(people).count((p) => p.city === c) >= 3).distinct()
ts- from(people).groupBy((p) => p.city).orderByDescending((g) => g.count()).take(1).select((g) => g.key)
ts- from(people).groupBy((p) => p.city).where((g) => g.count() === 3).select((g) => g.key)
ts- from(people).groupBy((p) => p.city).where((g) => g.count() >= 3).take(1).select((g) => g.key)
cs+ from p in people group p by p.City into g where g.Count() > 2 orderby g.Key select g.Key
cs+ people.CountBy(p => p.City).Where(c => c.Value >= 3).Select(c => c.Key)
cs+ people.GroupBy(p => p.City).Where(g => g.Skip(2).Any()).Select(g => g.First().City)
cs- new[] { people.GroupBy(p => p.City).MaxBy(g => g.Count()).Key }
cs- people.GroupBy(p => p.City).Where(g => g.Count() == 3).Select(g => g.Key)
cs- people.GroupBy(p => p.City).Where(g => g.Count() > 3).Select(g => g.Key)

joining/pet-cities
ts+ from(people).join(pets, (p) => p.name, (pet) => pet.owner, (p, pet) => ({ pet: pet.name, city: p.city }))
ts+ from(pets).select((pet) => ({ pet: pet.name, city: from(people).single((p) => p.name === pet.owner).city }))
ts+ from(pets).leftJoin(people, (pet) => pet.owner, (p) => p.name, (pet, p) => ({ city: p?.city, pet: pet.name }))
ts- from(pets).join(people, (pet) => pet.name, (p) => p.name, (pet, p) => ({ pet: pet.name, city: p.city }))
ts- from(people).leftJoin(pets, (p) => p.name, (pet) => pet.owner, (p, pet) => ({ pet: pet?.name, city: p.city }))
ts- from(pets).join(people, (pet) => pet.owner, (p) => p.name, (pet, p) => ({ pet: p.name, city: p.city }))
cs+ from p in people join pet in pets on p.Name equals pet.Owner select new { Pet = pet.Name, p.City }
cs+ from p in people from pet in pets where pet.Owner == p.Name select new { p.City, Pet = pet.Name }
cs+ pets.Join(people, pet => pet.Owner, p => p.Name, (pet, p) => new { Pet = pet.Name, p.City })
cs- from pet in pets from p in people select new { Pet = pet.Name, p.City }
cs- from pet in pets join p in people on pet.Owner equals p.Name select new { pet.Name, p.City }
cs- from pet in pets join p in people on pet.Owner equals p.Name select new { Pet = pet, p.City }

joining/pet-counts
ts+ from(people).select((p) => ({ name: p.name, count: from(pets).count((pet) => pet.owner === p.name) }))
ts+ from(people).groupJoin(pets, (p) => p.name, (pet) => pet.owner, (p, own) => ({ name: p.name, count: own.count() })).orderBy((r) => -r.count)
ts+ from(people).leftJoin(pets, (p) => p.name, (pet) => pet.owner, (p, pet) => ({ p, pet })).groupBy((r) => r.p.name).select((g) => ({ name: g.key, count: g.count((r) => !!r.pet) }))
ts- from(pets).countBy((pet) => pet.owner).select(([name, count]) => ({ name, count }))
ts- from(people).leftJoin(pets, (p) => p.name, (pet) => pet.owner, (p) => p.name).countBy((n) => n).select(([name, count]) => ({ name, count }))
ts- from(people).groupJoin(pets, (p) => p.name, (pet) => pet.name, (p, own) => ({ name: p.name, count: own.count() }))
cs+ people.Select(p => new { p.Name, Count = pets.Count(pet => pet.Owner == p.Name) })
cs+ people.GroupJoin(pets, p => p.Name, pet => pet.Owner, (p, own) => new { p.Name, Count = own.Count() }).OrderBy(r => r.Count)
cs+ var own = pets.ToLookup(pet => pet.Owner); var result = people.Select(p => new { p.Name, Count = own[p.Name].Count() });
cs- from pet in pets group pet by pet.Owner into g select new { Name = g.Key, Count = g.Count() }
cs- from p in people join pet in pets on p.Name equals pet.Owner into own select new { p.Name, Count = own.DefaultIfEmpty().Count() }
cs- from p in people join pet in pets on p.Name equals pet.Owner into own select new { p.Name, Count = pets.Count }

grouping/oldest-by-two
ts+ from(people).groupBy((p) => p.city + "/" + p.team).select((g) => ({ city: g.first().city, team: g.first().team, oldest: g.max((p) => p.age) }))
ts+ from(people).orderByDescending((p) => p.age).distinctBy((p) => [p.city, p.team]).select((p) => ({ city: p.city, team: p.team, oldest: p.age }))
ts+ from(people).groupBy(({ team, city }) => ({ team, city }), (p) => p.age).select((g) => ({ oldest: g.max(), ...g.key }))
ts- from(people).groupBy((p) => ({ city: p.city, team: p.team })).select((g) => ({ ...g.key, oldest: g.first().age }))
ts- from(people).groupBy((p) => p.city).select((g) => ({ city: g.key, team: g.first().team, oldest: g.max((p) => p.age) }))
ts- from(people).groupBy((p) => ({ city: p.city, team: p.team })).select((g) => ({ ...g.key, oldest: g.maxBy((p) => p.age).name }))
cs+ from p in people group p.Age by new { p.City, p.Team } into g orderby g.Key.City select new { g.Key.City, g.Key.Team, Oldest = g.Max() }
cs+ people.GroupBy(p => (p.City, p.Team)).Select(g => new { g.Key.City, g.Key.Team, Oldest = g.Max(p => p.Age) })
cs+ people.OrderByDescending(p => p.Age).DistinctBy(p => new { p.City, p.Team }).Select(p => new { p.City, p.Team, Oldest = p.Age })
cs- people.GroupBy(p => new { p.City, p.Team }).Select(g => new { g.Key.City, g.Key.Team, Oldest = g.Min(p => p.Age) })
cs- people.GroupBy(p => new { p.City, p.Team }).Select(g => new { g.Key, Oldest = g.Max(p => p.Age) })
cs- people.GroupBy(p => new { p.City, p.Team }).Select(g => new { g.Key.City, g.Key.Team, Oldest = people.Max(p => p.Age) })

joins/no-match
ts+ from(people).where((p) => !from(pets).any((pet) => pet.owner === p.name)).select((p) => p.name)
ts+ from(people).select((p) => p.name).except(from(pets).select((pet) => pet.owner)).orderDescending()
ts+ from(people).groupJoin(pets, (p) => p.name, (pet) => pet.owner, (p, own) => (own.any() ? [] : [p.name])).selectMany((names) => names)
ts- from(people).where((p) => from(pets).any((pet) => pet.owner !== p.name)).select((p) => p.name)
ts- from(people).leftJoin(pets, (p) => p.name, (pet) => pet.owner, (p, pet) => ({ p, pet })).where((r) => r.pet === null).select((r) => r.p.name)
ts- from(people).select((p) => p.name).except(from(pets).selectMany((pet) => [pet.name, pet.owner]))
cs+ people.Where(p => pets.All(pet => pet.Owner != p.Name)).Select(p => p.Name)
cs+ people.Select(p => p.Name).Except(pets.Select(pet => pet.Owner))
cs+ from p in people join pet in pets on p.Name equals pet.Owner into own where !own.Any() orderby p.Age select p.Name
cs- people.Where(p => pets.Any(pet => pet.Owner != p.Name)).Select(p => p.Name)
cs- from p in people join pet in pets on p.Name equals pet.Owner where pet == null select p.Name
cs- people.Select(p => p.Name).Except(pets.Select(pet => pet.Name))
`;
