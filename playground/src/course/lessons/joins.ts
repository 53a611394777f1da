import { lines, startFrom, type Lesson } from "../lesson.js";

export const joins: Lesson = {
  id: "joins",
  title: "Joins",
  idea: "A join files the inner sequence by key, once. Then it streams the outer one, and looks up each element's matches.",
  data: ["people", "pets"],
  examples: [
    {
      label: "join",
      watch: "The pets are read once, not once a person. People with no pet are dropped.",
      code: lines(
        "from(people)",
        "  .join(pets, (p) => p.name, (pet) => pet.owner,",
        "    (p, pet) => ({ owner: p.name, pet: pet.name }))",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = people",
        "    .Join(pets, p => p.Name, pet => pet.Owner,",
        "        (p, pet) => new { Owner = p.Name, Pet = pet.Name })",
        "    .ToArray();",
      ),
    },
    {
      label: "leftJoin",
      watch: "Nobody is dropped: a person with no pet is paired with `undefined`.",
      code: lines(
        "from(people)",
        "  .leftJoin(pets, (p) => p.name, (pet) => pet.owner,",
        '    (p, pet) => `${p.name}: ${pet?.name ?? "no pet"}`)',
        "  .toArray();",
      ),
      csharp: lines(
        "var result = people",
        "    .LeftJoin(pets, p => p.Name, pet => pet.Owner,",
        '        (p, pet) => $"{p.Name}: {pet?.Name ?? "no pet"}")',
        "    .ToArray();",
      ),
    },
  ],
  exercises: [
    {
      id: "no-match",
      label: "Those with no match",
      task: "Give the names of the people who have no pet.",
      hint: {
        code: "`leftJoin` keeps them. Make an object of each pair, and keep those whose pet is missing.",
        csharp:
          "`LeftJoin` keeps them. Make an object of each pair, and keep those whose pet is `null`.",
      },
      ...startFrom("people", "pets"),
      answer: {
        code: lines(
          "from(people)",
          "  .leftJoin(pets, (p) => p.name, (pet) => pet.owner,",
          "    (p, pet) => ({ name: p.name, pet }))",
          "  .where((pair) => pair.pet === undefined)",
          "  .select((pair) => pair.name)",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .LeftJoin(pets, p => p.Name, pet => pet.Owner,",
          "        (p, pet) => new { p.Name, Pet = pet })",
          "    .Where(pair => pair.Pet == null)",
          "    .Select(pair => pair.Name)",
          "    .ToArray();",
        ),
      },
    },
  ],
};
