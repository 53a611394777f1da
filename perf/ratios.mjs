// Turns times into ratios. A speed-up is the other's time over truelinq's, so above 1 is a win.

/** Our contenders, each with the name that it has on an earlier commit. */
export const EARLIER = { truelinq: "earlier", jit: "earlier jit" };

/** Other ways to do the work with truelinq. */
const OUR_OTHER_WAYS = ["minBy", "select.sum", "full sort", "lambda"];

/** The contenders that are not other libraries. */
export const NOT_PEERS = [
  ...Object.entries(EARLIER).flat(),
  ...OUR_OTHER_WAYS,
  "hand",
  "native",
  "System.Linq",
];

/** The contender that `against` stands for: itself, or for "peer" the fastest other library. */
export function rival(times, against) {
  if (against !== "peer") return against;
  const peers = Object.keys(times).filter((name) => !NOT_PEERS.includes(name));
  return peers.sort((a, b) => times[a] - times[b])[0];
}

export function speedUp(times, against, contender = "truelinq") {
  return times[rival(times, against)] / times[contender];
}

/** Two significant figures, unless `digits` asks for more, and never an exponent. */
export function rounded(value, digits = 2) {
  const shown = value.toPrecision(digits);
  return shown.includes("e+") ? value.toFixed(0) : shown;
}
