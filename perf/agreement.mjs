// No contender is timed until it has given the right answer.

/** Throws unless each of the named contenders is right, and gives those that sort in ordinal order. */
export function checkAgreement({ title, contenders, grouped, ordinalAnswer }, names, input) {
  const flatten = (result) => (grouped ? flattenGroups(result) : [result].flat());
  const reference = contenders.hand ?? contenders.native ?? contenders.lambda ?? contenders.linq;
  const expected = flatten(reference(input));
  let inOrdinalOrder;
  const ordinal = [];
  for (const name of names) {
    const result = flatten(contenders[name](input));
    if (same(result, expected)) continue;
    inOrdinalOrder ??= ordinalAnswer?.(input);
    if (name === "truelinq" || !inOrdinalOrder || !same(result, inOrdinalOrder)) {
      throw new Error(`${name} gives a different answer for ${title}.`);
    }
    ordinal.push(name);
  }
  return ordinal;
}

/** The peers that group into an object reorder the groups. */
function flattenGroups(groups) {
  return groups
    .map((group) => [...group, "end"])
    .sort((a, b) => a[0].id - b[0].id)
    .flat();
}

function same(left, right) {
  return left.length === right.length && left.every((value, index) => value === right[index]);
}
