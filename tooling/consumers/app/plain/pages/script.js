/* global truelinq */
const fruit = truelinq
  .from(["pear", "Zest", "fig", "Éclair", "apple"])
  .where((name) => name.length > 3)
  .orderBy((name) => name);

document.querySelector("output").textContent = JSON.stringify({
  fruit: fruit.toArray(),
  className: fruit.constructor.name,
  names: Object.keys(truelinq),
});
