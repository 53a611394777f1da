import { from } from "truelinq";

document.querySelector("output").textContent = JSON.stringify(
  from([[2], [1], [2]])
    .distinct()
    .order()
    .groupBy(([n]) => n > 1),
);
