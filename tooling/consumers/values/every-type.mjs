// Every value type of the packages that docs/equality-and-order.md lists. Each maker gives a value
// that rises with `n`, a whole number below 12.
import * as web from "@firebase/firestore";
import * as server from "@google-cloud/firestore";
import * as intl from "@internationalized/date";
import * as joda from "@js-joda/core";
import BN from "bn.js";
import * as bson from "bson";
import bson4 from "bson-4";
import currency from "currency.js";
import dayjs from "dayjs";
import duration from "dayjs/plugin/duration.js";
import utc from "dayjs/plugin/utc.js";
import Fraction from "fraction.js";
import * as Immutable from "immutable";
import Long from "long";
import * as luxon from "luxon";
import moment from "moment";
import semver from "semver";
import { Temporal } from "temporal-polyfill";

dayjs.extend(duration);
dayjs.extend(utc);

// A reference is made without any connection.
const serverStore = new server.Firestore({ projectId: "demo" });
const Point = Immutable.Record({ x: 0 });
const epoch = (n) => Temporal.Instant.fromEpochMilliseconds((n - 5) * 1000);
const jodaTime = (n) => joda.LocalDateTime.of(2020, 1, 1, n, 0);

const ofBson = (name, { Double, Int32, Long, Timestamp }) => ({
  [`${name} Int32`]: (n) => new Int32(n - 5),
  [`${name} Double`]: (n) => new Double(n / 4 - 1),
  [`${name} Long`]: (n) => Long.fromNumber((n - 5) * 2 ** 40),
  [`${name} Timestamp`]: (n) => new Timestamp({ t: 2 ** 31 - 2 + (n >> 1), i: n & 1 }),
});

export const ORDERED = {
  "Temporal.Instant": epoch,
  "Temporal.ZonedDateTime": (n) => epoch(n).toZonedDateTimeISO("Europe/Oslo"),
  "Temporal.PlainDate": (n) => new Temporal.PlainDate((n - 5) * 2000, 1, 1),
  "Temporal.PlainDateTime": (n) => new Temporal.PlainDateTime((n - 5) * 2000, 1, 1, n),
  "Temporal.PlainYearMonth": (n) => new Temporal.PlainYearMonth((n - 5) * 2000, 1),
  "Temporal.PlainTime": (n) => new Temporal.PlainTime(1, 0, 0, n * 50),
  "Temporal.Duration": (n) => Temporal.Duration.from({ minutes: (n - 5) * 20 }),
  "Luxon DateTime": (n) => luxon.DateTime.fromMillis(n - 5),
  "Luxon Duration": (n) => luxon.Duration.fromObject({ minutes: n - 5 }),
  "js-joda Instant": (n) => joda.Instant.ofEpochSecond(1, n),
  "js-joda LocalDate": (n) => joda.LocalDate.of((n - 5) * 2000, 1, 1),
  "js-joda LocalTime": (n) => joda.LocalTime.of(n, 0),
  "js-joda LocalDateTime": jodaTime,
  "js-joda ZonedDateTime": (n) => jodaTime(n).atZone(joda.ZoneOffset.UTC),
  "js-joda OffsetDateTime": (n) => jodaTime(n).atOffset(joda.ZoneOffset.UTC),
  "js-joda OffsetTime": (n) => joda.LocalTime.of(n, 0).atOffset(joda.ZoneOffset.UTC),
  "js-joda Duration": (n) => joda.Duration.ofSeconds(n - 5),
  "js-joda Year": (n) => joda.Year.of(n - 5),
  "js-joda YearMonth": (n) => joda.YearMonth.of(2020, n + 1),
  "js-joda MonthDay": (n) => joda.MonthDay.of(n + 1, 1),
  "js-joda Month": (n) => joda.Month.of(n + 1),
  "js-joda ZoneOffset": (n) => joda.ZoneOffset.ofHours(5 - n),
  "Day.js": (n) => (n % 2 ? dayjs : dayjs.utc)(n - 5),
  "Day.js duration": (n) => dayjs.duration(n * 20, "minutes"),
  Moment: (n) => (n % 2 ? moment : moment.utc)(n - 5),
  "Moment duration": (n) => moment.duration(n - 5, "minutes"),
  "@internationalized CalendarDate": (n) => new intl.CalendarDate(1995 + n, 1, 1),
  "@internationalized CalendarDateTime": (n) => new intl.CalendarDateTime(2020, 1, 1, n),
  "@internationalized ZonedDateTime": (n) => intl.fromAbsolute(n * 1000, "Europe/Oslo"),
  "@internationalized Time": (n) => new intl.Time(n),
  Buffer: (n) => Buffer.of(n),
  "semver SemVer": (n) => semver.parse(`1.0.0-rc.${n}`),
  "currency.js with an increment": (n) => currency(1 + n / 100, { increment: 0.05 }),
  "currency.js from cents": (n) => currency(n - 5, { fromCents: true }),
  "currency.js with no fraction": (n) => currency(n - 5, { precision: 0 }),
  "fraction.js": (n) => new Fraction(10n ** 20n + BigInt(n), 10n ** 20n),
  "bn.js": (n) => new BN(2).pow(new BN(70)).addn(n),
  "long, unsigned": (n) => Long.MAX_UNSIGNED_VALUE.sub(20).add(n),
  "Firestore's Timestamp on a server": (n) => new server.Timestamp(-1, n),
  "Firestore's Timestamp on the web": (n) => new web.Timestamp(-1, n),
  ...ofBson("bson", bson),
  ...ofBson("bson 4", bson4),
};

export const UNORDERED = {
  "Temporal.PlainMonthDay": (n) => new Temporal.PlainMonthDay(n + 1, 1),
  "Temporal.Duration of months": (n) => Temporal.Duration.from({ months: n + 1 }),
  "Luxon Interval": (n) => luxon.Interval.after(luxon.DateTime.fromMillis(0), n + 1),
  "Luxon zone": (n) => new luxon.FixedOffsetZone(n * 60),
  "js-joda Period": (n) => joda.Period.ofDays(n),
  "semver Range": (n) => new semver.Range(`^1.${n}.0`),
  "semver Comparator": (n) => new semver.Comparator(`>1.${n}.0`),
  "bson Binary": (n) => new bson.Binary(Uint8Array.of(1, n)),
  "bson 4 Binary": (n) => new bson4.Binary(Buffer.of(1, n)),
  "Firestore's GeoPoint on a server": (n) => new server.GeoPoint(n, 0),
  "Firestore's GeoPoint on the web": (n) => new web.GeoPoint(n, 0),
  "Firestore's DocumentReference on a server": (n) => serverStore.doc(`users/${n}`),
  "Firestore's CollectionReference on a server": (n) => serverStore.collection(`users${n}`),
  "Firestore's FieldPath on the web": (n) => new web.FieldPath(`a${n}`),
  "Firestore's vector on a server": (n) => server.FieldValue.vector([n]),
  "Firestore's vector on the web": (n) => web.vector([n]),
  "Firestore's Bytes": (n) => web.Bytes.fromUint8Array(Uint8Array.of(n)),
};

/** Keys in the core, but lists to a `Query`. */
export const COLLECTIONS = {
  "Immutable List": (n) => Immutable.List.of(n),
  "Immutable Map": (n) => Immutable.Map({ n }),
  "Immutable OrderedMap": (n) => Immutable.OrderedMap({ n }),
  "Immutable Set": (n) => Immutable.Set.of(n),
  "Immutable OrderedSet": (n) => Immutable.OrderedSet.of(n),
  "Immutable Stack": (n) => Immutable.Stack.of(n),
  "Immutable Seq": (n) => Immutable.Seq([n]),
  "Immutable Range": (n) => Immutable.Range(0, n + 1),
  "Immutable Record": (n) => Point({ x: n }),
};
