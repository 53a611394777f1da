// Times as ISO text, down to the nanosecond.

export const NANOSECONDS_PER_MILLISECOND = 1_000_000n;

const TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/;

/** The nanoseconds since 1970 of an ISO date or time. Without a zone it is in UTC, as in SQL. */
export function parseTime(text: string): bigint | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, day, clock = "00:00", seconds = "00", fraction = "", hours = "+00", minutes = "00"] =
    match;
  const milliseconds = Date.parse(`${day}T${clock}:${seconds}${hours}:${minutes}`);
  // Some engines roll 30 February over into March.
  if (Number.isNaN(milliseconds) || !new Date(day).toISOString().startsWith(day)) return undefined;
  return BigInt(milliseconds) * NANOSECONDS_PER_MILLISECOND + BigInt(fraction.padEnd(9, "0"));
}

export function formatTime(nanoseconds: bigint): string {
  const milliseconds = wholeMilliseconds(nanoseconds);
  const rest = nanoseconds - BigInt(milliseconds) * NANOSECONDS_PER_MILLISECOND;
  return new Date(milliseconds).toISOString().replace("Z", `${String(rest).padStart(6, "0")}Z`);
}

/** Rounds down, before 1970 too. */
export function wholeMilliseconds(nanoseconds: bigint): number {
  const truncated = Number(nanoseconds / NANOSECONDS_PER_MILLISECOND);
  return nanoseconds % NANOSECONDS_PER_MILLISECOND < 0n ? truncated - 1 : truncated;
}
