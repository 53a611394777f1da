// Every package in the table of docs/equality-and-order.md, with its own classes.
import { createRequire } from "node:module";
import { GeoPoint as WebGeoPoint, Timestamp as WebTimestamp } from "@firebase/firestore";
import { Firestore, GeoPoint, Timestamp } from "@google-cloud/firestore";
import { CalendarDate } from "@internationalized/date";
import { LocalDate } from "@js-joda/core";
import { Decimal as PrismaDecimal } from "@prisma/client-runtime-utils";
import Big from "big.js";
import BigNumber from "bignumber.js";
import BN from "bn.js";
import * as bson from "bson";
import bson4 from "bson-4";
import { expect } from "chai";
import currency from "currency.js";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import LightDecimal from "decimal.js-light";
import Fraction from "fraction.js";
import { List } from "immutable";
import Long from "long";
import { DateTime } from "luxon";
import moment from "moment";
import mongoose from "mongoose";
import semver from "semver";
import { Temporal } from "temporal-polyfill";
import { truelinq } from "./library.mjs";

const { from, InvalidOperationError } = truelinq;
const require = createRequire(import.meta.url);

const DAY = 86_400_000;
const hex = (n, length) => n.toString(16).padStart(length, "0");
const money = (n) => ((n - 50) / 4).toFixed(2);
const fromText = (textOf, ...classes) => classes.map((Class) => (n) => new Class(textOf(n)));

// A reference is made without any connection.
const firestore = new Firestore({ projectId: "demo" });

// Each kind has makers, which give equal values for one number, and rising ones for rising numbers.
const ORDERED = {
  ObjectId: fromText((n) => hex(n, 24), bson.ObjectId, mongoose.Types.ObjectId, bson4.ObjectId),
  UUID: fromText(
    (n) => `${hex(n, 8)}-0000-4000-8000-000000000000`,
    bson.UUID,
    mongoose.Types.UUID,
    bson4.UUID,
  ),
  "decimal.js": fromText(money, Decimal, require("decimal.js"), PrismaDecimal, LightDecimal),
  "big.js": fromText(money, Big, require("big.js"), Big()),
  "bignumber.js": fromText(money, BigNumber, require("bignumber.js"), BigNumber.clone()),
  Decimal128: fromText(money, bson.Decimal128, mongoose.Types.Decimal128, bson4.Decimal128),
  "currency.js": [(n) => currency(money(n)), (n) => currency(money(n), { precision: 4 })],
  "decimals of different packages": fromText(money, PrismaDecimal, Big, BigNumber, bson.Decimal128),
  "fraction.js": [(n) => new Fraction(n, 3), (n) => new Fraction(2 * n, 6)],
  "bn.js": [(n) => new BN(n - 50)],
  long: [(n) => Long.fromNumber((n - 50) * 2 ** 31)],
  "bson's Long": [bson, mongoose.mongo].map((copy) => (n) => copy.Long.fromNumber(n - 50)),
  "Firestore's Timestamp": [Timestamp, WebTimestamp].map(
    (Class) => (n) => new Class((n >> 2) - 9, n & 3),
  ),
  semver: [(n) => semver.parse(`1.${n}.0`), (n) => semver.parse(`v1.${n}.0+build`)],
  "@internationalized/date": [(n) => new CalendarDate(1990, 1, 1).add({ days: n })],
  "js-joda": [(n) => LocalDate.ofEpochDay(n)],
  Temporal: [(n) => Temporal.Instant.fromEpochMilliseconds(n)],
  Luxon: [(n) => DateTime.fromMillis(n * DAY)],
  "Day.js": [(n) => dayjs(n * DAY)],
  Moment: [(n) => moment(n * DAY)],
};

const UNORDERED = {
  URL: fromText((n) => `https://example.org/${n}`, URL),
  "Immutable.js": [(n) => List.of("a", n)],
};

/** They have an equality, but nothing to index it by. */
const UNINDEXED = {
  "Firestore's GeoPoint on a server": [(n) => new GeoPoint(n, 0)],
  "Firestore's GeoPoint on the web": [(n) => new WebGeoPoint(0, n)],
  "Firestore's DocumentReference on a server": [(n) => firestore.doc(`users/${n}`)],
};

const SHAPES = [(key) => key, (key) => ["a", key], (key) => ({ at: { deep: [key] } })];
const same = (key) => key;

/** Each number below `size` once, out of order. */
const scattered = (size) => Array.from({ length: size }, (_, n) => (n * 7919) % size);

/** How often a value is examined, for each of `size` distinct keys. */
function readsAKey(make, shape, size) {
  let reads = 0;
  // Whatever equality, hash or order is used, the library first looks for `equals`.
  const watched = (value) =>
    Object.defineProperty(value, "equals", {
      get() {
        reads++;
        return Object.getPrototypeOf(value).equals;
      },
    });
  const keys = scattered(size).map((n) => shape(watched(make(n))));
  expect(from(keys).distinct().count()).to.equal(size);
  return reads / size;
}

for (const [kind, makers] of Object.entries({ ...ORDERED, ...UNORDERED, ...UNINDEXED })) {
  describe(`Values of ${kind}`, () => {
    const byTurns = (n, turn) => makers[turn % makers.length](n);

    it("are equal by value, alone and inside a key, whichever copy made them", () => {
      for (const shape of SHAPES) {
        const keys = makers.flatMap((make) => scattered(40).map((n) => shape(make(n))));
        expect(from(keys).distinct().count()).to.equal(40);
        for (const make of makers) {
          const wanted = [shape(make(7)), shape(make(40))];
          expect(from(wanted).join(keys, same, same).count()).to.equal(makers.length);
          expect(wanted.map((key) => from(keys).contains(key))).to.deep.equal([true, false]);
        }
      }
    });

    if (!(kind in UNINDEXED)) {
      it("take no quadratic time as keys", () => {
        for (const shape of SHAPES) {
          const [few, many] = [300, 3000].map((size) => readsAKey(makers[0], shape, size));
          expect(many).to.be.within(1, few * 2);
        }
      });
    }

    if (kind in ORDERED) {
      it("sort, alone and in an array", () => {
        for (const shape of SHAPES.slice(0, 2)) {
          const rows = from(scattered(120).map((n, turn) => ({ n, key: shape(byTurns(n, turn)) })));
          const sorted = rows.orderBy((row) => row.key).select((row) => row.n);
          expect(sorted.toArray()).to.deep.equal([...Array(120).keys()]);
          expect(rows.maxBy((row) => row.key).n).to.equal(119);
        }
      });
    } else {
      it("have no order", () => {
        const sort = () => from([1, 2].map(byTurns)).order().toArray();
        expect(sort).to.throw(InvalidOperationError, "have no order");
      });
    }
  });
}
