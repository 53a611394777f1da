import { ArgumentError } from "../../../errors.js";
import { outOfRange } from "../errors.js";
import { offsetMinutes } from "./date-parse.js";
import { TimeSpan } from "./time-span.js";

const MINUTE = 60_000;
const ZONE_AT_END = /(?::[\d.,]+|[AP]M)\s*(Z|GMT|[+-][\d:]+)\s*$/i;

/** .NET's `DateTimeOffset`: a `Date` of the instant, by which it is compared, and an offset. */
export class DateTimeOffset extends Date {
  readonly #minutes: number;

  /** `clock` is what a clock shows where the offset holds. */
  constructor(clock: Date, offset: TimeSpan = new TimeSpan()) {
    const minutes = offset.totalMinutes;
    if (!Number.isInteger(minutes)) {
      throw new ArgumentError("Offset must be specified in whole minutes.", "offset");
    }
    if (Math.abs(minutes) > 14 * 60) {
      throw outOfRange("offset", "Offset must be within plus or minus 14 hours.");
    }
    super(clock.getTime() - minutes * MINUTE);
    this.#minutes = minutes;
  }

  /** The instant, with the offset that the machine's zone has then. */
  static local(instant: Date): DateTimeOffset {
    return new DateTimeOffset(instant).toOffset(TimeSpan.fromMinutes(-instant.getTimezoneOffset()));
  }

  /** What was parsed from `text`, with the offset that the text ends in, or else the machine's. */
  static read(text: string | undefined, parsed: Date | undefined): DateTimeOffset | undefined {
    if (!parsed) return undefined;
    const [, zone] = ZONE_AT_END.exec(text!) ?? [];
    if (zone) return new DateTimeOffset(parsed).toOffset(TimeSpan.fromMinutes(offsetMinutes(zone)));
    const { offset } = DateTimeOffset.local(new Date(parsed.toISOString().slice(0, -1)));
    return new DateTimeOffset(parsed, offset);
  }

  get offset(): TimeSpan {
    return TimeSpan.fromMinutes(this.#minutes);
  }

  /** Its `DateTime`. */
  get clock(): Date {
    return new Date(this.getTime() + this.#minutes * MINUTE);
  }

  /** Another time of the clock, at the same offset. */
  at(clock: Date): DateTimeOffset {
    return new DateTimeOffset(clock, this.offset);
  }

  /** The same instant, at another offset. */
  toOffset(offset: TimeSpan): DateTimeOffset {
    return new DateTimeOffset(new Date(this.getTime() + offset.totalMilliseconds), offset);
  }
}
