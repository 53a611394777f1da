// The core fills these caches on first use, and one process tests many mutants. Left to a spec, a
// cache would hide the mutants of its own code, or keep one mutant's fault and blame it on the
// next. Filled at load, their mutants count as static, and each gets a process of its own.
import { StringComparer } from "../../lib/comparers/string-comparer.js";
import { weightOf } from "../../lib/sorting/weights.js";

// A letter, a mark, a ligature and an ideograph reach every line between them.
for (const character of "a\u0301æ山") weightOf(character.charCodeAt(0));
StringComparer.invariantCultureIgnoreCase.compare("a", "b");
StringComparer.currentCulture.compare("a", "b");
StringComparer.currentCultureIgnoreCase.compare("a", "b");
