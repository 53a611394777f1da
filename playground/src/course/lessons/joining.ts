import { lines, startFrom, type Lesson } from "../lesson.js";

export const joining: Lesson = {
  id: "joining",
  title: "Joining",
  idea: "`join` pairs up the elements of two lists whose keys are equal. It takes the other list, a key for each side, and a function that makes something of each pair.",
  data: ["people", "pets"],
  examples: [
    {
      label: "A row for each pair",
      watch:
        "A person's `name` is matched with a pet's `owner`. Chi has two pets, and so two rows.",
      code: lines(
        "from(people)",
        "  .join(pets, (p) => p.name, (pet) => pet.owner,",
        "    (p, pet) => ({ owner: p.name, pet: pet.name }))",
        "  .toArray();",
      ),
      csharp: lines(
        "var result =",
        "    from p in people",
        "    join pet in pets on p.Name equals pet.Owner",
        "    select new { Owner = p.Name, Pet = pet.Name };",
      ),
    },
    {
      label: "A row for each person",
      watch: "`groupJoin` gives each person once, with all their pets, or with none.",
      code: lines(
        "from(people)",
        "  .groupJoin(pets, (p) => p.name, (pet) => pet.owner,",
        "    (p, own) => ({ owner: p.name, pets: own.toArray() }))",
        "  .toArray();",
      ),
      csharp: lines(
        "var result =",
        "    from p in people",
        "    join pet in pets on p.Name equals pet.Owner into own",
        "    select new { Owner = p.Name, Pets = own.ToArray() };",
      ),
    },
  ],
  exercises: [
    {
      id: "pet-cities",
      label: "Where pets live",
      task: "For each pet, give an object with its name as `pet`, and its owner's `city`.",
      hint: {
        code: "Join to `people`. The first key is of the list that you start from, so here it is `pet.owner`.",
        csharp:
          "Write `join p in people on … equals …`. The key of the list that you start from comes first: `pet.Owner`.",
      },
      ...startFrom("pets", "people"),
      answer: {
        code: lines(
          "from(pets)",
          "  .join(people, (pet) => pet.owner, (p) => p.name,",
          "    (pet, p) => ({ pet: pet.name, city: p.city }))",
          "  .toArray();",
        ),
        csharp: lines(
          "var result =",
          "    from pet in pets",
          "    join p in people on pet.Owner equals p.Name",
          "    select new { Pet = pet.Name, p.City };",
        ),
      },
    },
    {
      id: "pet-counts",
      label: "Pets for each person",
      task: "For each person, give an object with their `name`, and their number of pets as `count`, even if it is 0.",
      hint: {
        code: "`join` would drop those with no pet. Use `groupJoin`, and `count` the matches.",
        csharp:
          "`join` would drop those with no pet. Follow it with `into own`, and `Count` the matches.",
      },
      ...startFrom("people", "pets"),
      answer: {
        code: lines(
          "from(people)",
          "  .groupJoin(pets, (p) => p.name, (pet) => pet.owner,",
          "    (p, own) => ({ name: p.name, count: own.count() }))",
          "  .toArray();",
        ),
        csharp: lines(
          "var result =",
          "    from p in people",
          "    join pet in pets on p.Name equals pet.Owner into own",
          "    select new { p.Name, Count = own.Count() };",
        ),
      },
    },
  ],
};
