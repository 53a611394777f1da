import { lines, type Lesson } from "./lesson.js";
import { deferred } from "./lessons/deferred.js";
import { endless } from "./lessons/endless.js";
import { firstSingle } from "./lessons/first-single.js";
import { grouping } from "./lessons/grouping.js";
import { groups } from "./lessons/groups.js";
import { joining } from "./lessons/joining.js";
import { joins } from "./lessons/joins.js";
import { ordering } from "./lessons/ordering.js";
import { reports } from "./lessons/reports.js";
import { select } from "./lessons/select.js";
import { selectMany } from "./lessons/select-many.js";
import { sets } from "./lessons/sets.js";
import { streaming } from "./lessons/streaming.js";
import { thenBy } from "./lessons/then-by.js";
import { totals } from "./lessons/totals.js";
import { twice } from "./lessons/twice.js";
import { where } from "./lessons/where.js";

/** A new lesson gets its specs by being listed here. */
export const PARTS: readonly { title: string; lessons: readonly Lesson[] }[] = [
  { title: "First steps", lessons: [where, select, ordering, totals, groups, joining] },
  { title: "How a query runs", lessons: [deferred, streaming, twice, endless] },
  {
    title: "Going further",
    lessons: [thenBy, grouping, selectMany, joins, sets, firstSingle, reports],
  },
];

export const LESSONS = PARTS.flatMap(({ lessons }) => lessons);

export const OWN_QUERY: Lesson = {
  id: "sandbox",
  title: "Your own query",
  idea: "Write any query, in TypeScript or in C#. The value of the last statement is the result.",
  data: ["numbers", "people", "pets"],
  examples: [
    {
      label: "Query",
      watch:
        "Under Data, paste JSON, NDJSON, CSV or TSV, or open a file. The whole of it is `data`. If it is a JSON object, each property is a variable too.",
      code: lines(
        "from(people)",
        "  .selectMany((p) => p.skills)",
        "  .countBy((skill) => skill)",
        "  .select(([skill, count]) => ({ skill, count }))",
        "  .toArray();",
      ),
      csharp: lines(
        "var result =",
        "    from p in people",
        "    from skill in p.Skills",
        "    group p by skill into g",
        "    select new { Skill = g.Key, Count = g.Count() };",
      ),
    },
  ],
  exercises: [],
};
