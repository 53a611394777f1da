// Run by locales.spec.ts, under several settings of LANG and TZ.
import { from, StringComparer } from "truelinq";

const words = from(["z", "ä", "aa", "ab", "ch", "d", "I", "ı", "i", "y", "j"]);
const ascii = from(["z", "aa", "ch", "d", "y", "j"]).selectMany(
  () => "0123456789",
  (a, b) => a + b,
);
const spellings = from(["i", "I", "ı", "İ"]);
// The hour from 02:00 comes twice in Stockholm on this night.
const times = from(["01:30", "00:30", "01:30"]).select((time) => new Date(`2024-10-27T${time}Z`));

console.log(
  JSON.stringify({
    current: words.order(StringComparer.currentCulture).stringJoin(" "),
    everywhere: {
      order: words.order().stringJoin(" "),
      invariant: words.order(StringComparer.invariantCulture).stringJoin(" "),
      unknownLanguage: words.order(StringComparer.create("xx")).stringJoin(" "),
      longSort: ascii
        .order()
        .select((word) => word.slice(0, -1))
        .distinct()
        .stringJoin(" "),
      ordinalCases: spellings.distinct(StringComparer.ordinalIgnoreCase).stringJoin(" "),
      invariantCases: spellings.distinct(StringComparer.invariantCultureIgnoreCase).stringJoin(" "),
      times: times.distinct().order(),
    },
  }),
);
