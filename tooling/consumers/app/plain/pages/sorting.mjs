// The sorter codes some keys without asking the collator, so each engine's collator is a new test.
import { from } from "truelinq";

let seed = 1;
function below(limit) {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
}

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset));

const textOf = (alphabet) => () =>
  Array.from({ length: below(9) }, () => alphabet[below(alphabet.length)]).join("");

const latin = [...range(0x20, 0x7e), ...range(0xa0, 0x24f)];
const marksAndIgnorables = [...range(0, 0x1f), ...range(0x300, 0x36f), ...range(0x200b, 0x2019)];
const scripts = [...range(0x370, 0x4ff), ...range(0xe01, 0xe4e), ...range(0x4e00, 0x4e40), "😀"];
const { compare } = new Intl.Collator("en");

const KINDS = {
  ascii: [textOf(range(0, 0x7f)), compare],
  close: [textOf([..."aAáeEéłLl·ßsS -’'\u0301\u00ad"]), compare],
  latin: [textOf(latin), compare],
  wide: [textOf([...latin, ...marksAndIgnorables, ...scripts]), compare],
  integers: [() => below(2000) - 1000, (a, b) => a - b],
  doubles: [() => (below(2000) - 1000) / 7 + below(3) * 1e-12, (a, b) => a - b],
};

let sorts = 0;
const disagreements = [];
for (const [kind, [draw, order]] of Object.entries(KINDS)) {
  for (const length of [10, 100, 3000, 20_000]) {
    const keys = Array.from({ length }, draw);
    const results = {
      ascending: [from(keys).order(), [...keys].sort(order)],
      descending: [from(keys).orderDescending(), [...keys].sort((a, b) => order(b, a))],
    };
    for (const [direction, [ours, theirs]] of Object.entries(results)) {
      sorts++;
      if (JSON.stringify(ours) !== JSON.stringify(theirs)) {
        disagreements.push(`${length} ${kind}, ${direction}`);
      }
    }
  }
}

document.querySelector("output").textContent = JSON.stringify({ sorts, disagreements });
