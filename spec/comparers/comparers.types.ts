import { expectTypeOf } from "expect-type";
import {
  Comparer,
  Dictionary,
  EqualityComparer,
  from,
  HashSet,
  StringComparer,
  type ArgumentError,
  type IComparer,
  type IEqualityComparer,
} from "truelinq";

interface Animal {
  name: string;
}
interface Dog extends Animal {
  age: number;
}
declare const dogs: Dog[];

const byName = Comparer.by((animal: Animal) => animal.name, StringComparer.ordinal);
const byAge = Comparer.by((dog: Dog) => dog.age);

// A comparer of animals serves for dogs, and not the other way round.
expectTypeOf(byName).toExtend<Comparer<Dog>>();
expectTypeOf(byAge).not.toExtend<Comparer<Animal>>();
expectTypeOf<EqualityComparer<Animal>>().toExtend<IEqualityComparer<Dog>>();
expectTypeOf<EqualityComparer<Dog>>().not.toExtend<IEqualityComparer<Animal>>();
expectTypeOf(dogs.sort(byName.compare)).toEqualTypeOf<Dog[]>();
expectTypeOf(from(dogs).max(byName)).toEqualTypeOf<Dog>();

// A tie-break may narrow what is compared, and nullsLast widens it.
expectTypeOf(byName.thenBy(byAge).reverse()).toEqualTypeOf<Comparer<Dog>>();
expectTypeOf(byName.thenByDescending((dog: Dog) => dog.age)).toEqualTypeOf<Comparer<Dog>>();
expectTypeOf(byAge.thenBy((dog) => dog.name)).toEqualTypeOf<Comparer<Dog>>();
expectTypeOf(byAge.nullsLast()).toEqualTypeOf<Comparer<Dog | null | undefined>>();
// @ts-expect-error a function here is a key selector
byAge.thenBy((left: Dog, right: Dog) => left.age - right.age);

// The element type flows into a comparer that is written in place.
from(dogs).order(Comparer.by((dog) => dog.age));
from(dogs).order(Comparer.firstMatch((dog) => dog.age > 9));
from(dogs).order(Comparer.create((left, right) => left.age - right.age));
from(dogs).orderBy((dog) => dog.name, Comparer.ranking(["Rex", "Fido"]));
from(dogs).orderBy((dog) => [dog.age], Comparer.sequence());
from(dogs).distinct(EqualityComparer.by((dog) => dog.name));
from(dogs).distinct(
  EqualityComparer.create(
    (a, b) => a.age === b.age,
    (dog) => dog.age,
  ),
);
from(dogs).distinct(EqualityComparer.reference).order(Comparer.default);
// @ts-expect-error a hash is a number or a string
EqualityComparer.create<Dog>(Object.is, (dog) => [dog.age]);

expectTypeOf(StringComparer.ordinal).toExtend<IComparer<string | null>>();
expectTypeOf(StringComparer.create("sv")).toExtend<IEqualityComparer<string | undefined>>();
expectTypeOf<Intl.Collator>().toExtend<IComparer<string>>();

// The collections go wherever a Map or a Set does.
expectTypeOf(new Dictionary([["a", 1]], StringComparer.ordinal)).toExtend<Map<string, number>>();
expectTypeOf(new Dictionary([["a", 1]]).get("a")).toEqualTypeOf<number | undefined>();
expectTypeOf(new HashSet(dogs, EqualityComparer.reference)).toExtend<Set<Dog>>();
expectTypeOf(new HashSet([1]).union(new Set(["a"]))).toEqualTypeOf<HashSet<number | string>>();
// @ts-expect-error an array is not a set
new HashSet([1]).union([2]);

expectTypeOf<ArgumentError["paramName"]>().toEqualTypeOf<string | undefined>();
