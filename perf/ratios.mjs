// Turns times into ratios. A speed-up is the other's time over truelinq's, so above 1 is a win.
import { LAZY_PEERS } from "./libraries.mjs";

/** The contender that `against` stands for: itself, or the fastest "peer" or "lazy peer". */
export function rival(times, against) {
  if (!against.endsWith("peer")) return against;
  const peers = Object.keys(times).filter((name) =>
    against === "peer" ? !/^(truelinq|hand|native)$/.test(name) : LAZY_PEERS.includes(name),
  );
  return peers.sort((a, b) => times[a] - times[b])[0];
}

export function speedUp(times, against) {
  return times[rival(times, against)] / times.truelinq;
}

/** Three figures for a time, two for a ratio under 10. */
export function rounded(value, digits = 2) {
  return value >= 10 ** digits ? value.toFixed(0) : value.toPrecision(digits);
}

export function verdicts({ times, targets }) {
  return targets.map(({ times: wanted, against }) => {
    const got = speedUp(times, against);
    return { against, wanted, got, met: got >= wanted };
  });
}
