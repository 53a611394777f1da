// Hands what `require` gives to what `import` gives, and the other way round.
import * as required from "../cjs/entries.js";
import * as imported from "./entries.js";
import { people, type Person } from "./people.js";

export async function report() {
  const numbers: imported.Enumerable<number> = required.from([3, 1, 2]);
  const byAge = imported.Query.of<Person>().orderBy(required.field("age"));
  const names = imported.from(["b", "B", "a"]);
  return {
    oneCopy: imported.Enumerable === required.Enumerable && imported.Query === required.Query,
    source: imported.from(numbers).order().concat(numbers).toArray(),
    fromEnd: numbers.elementAt(imported.fromEnd(1)),
    comparer: names.order(required.StringComparer.ordinal).toArray(),
    equality: names.distinct(required.StringComparer.invariantCultureIgnoreCase).toArray(),
    tieBreak: names
      .order(
        imported.Comparer.by((name: string) => name.toLowerCase()).thenBy(
          required.Comparer.create(required.StringComparer.ordinal),
        ),
      )
      .toArray(),
    byKey: imported
      .from(people)
      .distinct(required.EqualityComparer.by((person: Person) => [person.parentId]))
      .count(),
    dictionary: imported.from(new required.Dictionary([[[1, 2], "pair"]])).toArray(),
    operator: numbers.pipe(imported.scan((sum, n) => sum + n)).toArray(),
    tree: imported.flatten(numbers, () => []).toArray(),
    xml: imported
      .toXml(
        required.TreeSelector.of<Person>()
          .add((person) => person.age)
          .select(people[0]!),
      )
      .includes("<age>71</age>"),
    query: byAge.run(required.from(people)).first().name,
    async: await imported.fromAsync(required.fromAsync(numbers)).sum(),
    trace: imported.trace(numbers, (query) => query.max()).result,
  };
}
