import { runInNewContext } from "node:vm";
import { reactive, readonly, ref } from "@vue/reactivity";
import Big from "big.js";
import { BigNumber } from "bignumber.js";
import { Decimal128, Long, ObjectId, UUID } from "bson";
import { expect } from "chai";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { DateTime, Duration } from "luxon";
import { observable } from "mobx";
import { Temporal } from "temporal-polyfill";
import { ArgumentError, Dictionary, from, InvalidOperationError } from "truelinq";
import { expectElements } from "../support/assertions.js";
import { identity, scrambled, times } from "../support/data.js";

const DAY = 86_400_000;
const foreign = (code: string) => runInNewContext(code);
const foreignDate = foreign("(time) => new Date(time)");
const foreignArray = foreign("(...items) => items");
const foreignObject = foreign("(n) => ({ n })");

/** Expects keys made from the same number to be equal, and all others to differ. */
function expectGroupedByValue(make: (n: number) => unknown): void {
  const numbers = from([3, 1, 3, 2, 1]);
  expectElements(
    numbers.groupBy(make).select((group) => [...group]),
    [[3, 3], [1, 1], [2]],
  );
  expectElements(
    numbers.join(
      [1],
      (n) => [make(n)],
      (n) => [make(n)],
    ),
    [
      [1, 1],
      [1, 1],
    ],
  );
  expect([2, 4].map((n) => numbers.select(make).contains(make(n)))).to.eql([true, false]);
}

/** Expects keys to be in the order of the numbers they are made from, in short and long sorts. */
function expectSortedByValue(make: (n: number) => unknown, comparer?): void {
  for (const length of [12, 100]) {
    const numbers = from(scrambled(length));
    expectElements(numbers.orderBy(make, comparer), times(length, identity));
    expectElements(numbers.orderByDescending(make, comparer).take(1), [length - 1]);
    expect(numbers.minBy(make, comparer)).to.equal(0);
  }
}

function expectNoOrder(...keys: unknown[]): void {
  expect(() => from(keys).order().toArray()).to.throw(InvalidOperationError, "pass a comparer");
}

describe("a source as applications hold it", () => {
  for (const [kind, hold] of Object.entries({
    "a Buffer": (numbers) => Buffer.from(numbers),
    "a view into a larger buffer": (numbers) => Int16Array.of(9, ...numbers, 9).subarray(1, -1),
    "a subclass of Array": (numbers) => class extends Array {}.from(numbers),
    "an arguments object": (numbers) => foreign("(function () { return arguments; })")(...numbers),
    "another realm's array": (numbers) => foreignArray(...numbers),
    "another realm's set": (numbers) => foreign("(items) => new Set(items)")(numbers),
    "another realm's typed array": (numbers) => foreign("Uint8Array").from(numbers),
    "a Vue array": (numbers) => reactive(numbers),
    "a read-only Vue array": (numbers) => readonly(numbers),
    "a Vue set": (numbers) => reactive(new Set(numbers)),
    "a MobX array": (numbers) => observable(numbers),
    "a MobX set": (numbers) => observable(new Set(numbers)),
  })) {
    it(`may be ${kind}`, () => {
      const source = hold([10, 9, 200]);
      const query = from(source);
      expectElements(query.order(), [9, 10, 200]);
      expectElements(
        query.where((n) => n > 9).select((n) => n * 2.5),
        [25, 500],
      );
      expectElements(query.reverse().skip(1), [9, 10]);
      expect([query.count(), query.last(), query.sum()]).to.eql([3, 200, 219]);
      expect(query.toArray().constructor).to.equal(Array);
      expect([...source]).to.eql([10, 9, 200]);
    });
  }

  it("may be sparse: a hole is undefined, as in for…of", () => {
    const query = from(Object.assign(new Array(4), { 1: 2, 2: 1 }));
    expect(Object.keys(query.toArray())).to.eql(["0", "1", "2", "3"]);
    expectElements(query.order(), [undefined, undefined, 1, 2]);
    expectElements(
      query.select((_, index) => index),
      [0, 1, 2, 3],
    );
    expect([query.count(), query.average(), query.distinct().count()]).to.eql([4, 1.5, 3]);
    expect(
      from([new Array(1), [undefined], [0], new Array(1)])
        .distinct()
        .count(),
    ).to.equal(2);
  });

  it("may be a typed array of bigints", () => {
    expectElements(from(BigInt64Array.of(10n, -1n, 9n)).order(), [-1n, 9n, 10n]);
  });
});

describe("a key as applications hold it", () => {
  /** Gives the makers' keys in turn, so that equal keys come from different ones. */
  const mixed = (...makers) => {
    let turn = 0;
    return (n: number) => makers[turn++ % makers.length](n);
  };
  const local = (n: number) => ({ n });

  const ORDERED = {
    "Dates of two realms": mixed(foreignDate, (n) => new Date(n), foreignDate),
    "arrays of two realms": mixed(foreignArray, (n) => [n], foreignArray),
    "arrays, some in Vue or MobX proxies": mixed(
      (n) => reactive([n]),
      (n) => observable([n]),
      (n) => [n],
    ),
    "Dates in Vue and MobX rows": mixed(
      (n) => reactive({ at: new Date(n) }).at,
      (n) => observable({ at: new Date(n) }).at,
    ),
    "decimals of four packages": mixed(
      (n) => new Big(n).div(8),
      (n) => new BigNumber(n).div(8),
      (n) => Decimal128.fromString(`${n * 1250}E-4`),
      (n) => new Decimal(n).div(8),
    ),
    "big.js values, some in Vue proxies": mixed((n) => reactive(new Big(n)), Big, Big),
    ObjectIds: (n) => ObjectId.createFromTime(n),
    UUIDs: (n) => new UUID(n.toString(16).padStart(32, "0")),
    "bson's Longs": (n) => Long.fromNumber(n - 50),
    Buffers: (n) => Buffer.of(0, n),
    "Luxon times": (n) => DateTime.fromMillis(n * DAY),
    "Luxon durations": (n) => Duration.fromObject({ hours: n }),
    "Day.js times": (n) => dayjs(n * DAY),
    "Temporal instants": (n) => Temporal.Instant.fromEpochMilliseconds(n),
    "Temporal dates": (n) => new Temporal.PlainDate(1995 + n, 1, 1),
    "Temporal times in a zone": (n) => new Temporal.ZonedDateTime(BigInt(n), "Asia/Tokyo"),
  };

  for (const [kind, make] of Object.entries(ORDERED)) {
    it(`is grouped and sorted by value: ${kind}`, () => {
      expectGroupedByValue(make);
      expectSortedByValue(make);
    });
  }

  for (const [kind, make] of Object.entries({
    frozen: (n) => Object.freeze({ n }),
    "without a prototype": (n) => Object.assign(Object.create(null), { n }),
    "from another realm": foreignObject,
    "in a Vue proxy": (n) => reactive({ n }),
    "in a MobX proxy": (n) => observable({ n }),
  })) {
    it(`equals a plain object, and has no order: an object ${kind}`, () => {
      expectGroupedByValue(mixed(make, make, local));
      expectNoOrder(make(1), make(2));
    });
  }

  it("may be an invalid Date, which sorts first and equals its kind", () => {
    const dates = from([new Date(0), new Date(NaN), null, foreignDate(NaN)]);
    expectElements(
      dates.order().select((date) => date?.getTime()),
      [undefined, NaN, NaN, 0],
    );
    expect(dates.distinct().count()).to.equal(3);
  });

  it("says what to do with a Date in a Proxy, which cannot be read", () => {
    const dates = from([1, 2].map((n) => new Proxy(new Date(n), {})));
    const message = "Cannot read a Date through a Proxy. Unwrap it first.";
    expect(() => dates.order().toArray()).to.throw(InvalidOperationError, message);
    expect(() => dates.distinct().count()).to.throw(InvalidOperationError, message);
  });

  it("follows each library's own equals where one instant has two zones", () => {
    const luxon = ["UTC", "Asia/Tokyo"].map((zone) => DateTime.fromMillis(0, { zone }));
    expect(from(luxon).distinct().count()).to.equal(2);
    const zones = ["UTC", "Asia/Calcutta", "Asia/Kolkata"];
    const temporal = zones.map((zone) => new Temporal.ZonedDateTime(0n, zone));
    expect(from(temporal).distinct().count()).to.equal(2);
  });

  it("is never mixed up with another library's time", () => {
    const epochs = [new Date(0), dayjs(0), DateTime.fromMillis(0), new Temporal.Instant(0n), 0];
    expect(from(epochs).distinct().count()).to.equal(5);
    for (const left of epochs) {
      for (const right of epochs) if (left !== right) expectNoOrder(left, right);
    }
  });

  it("may be a decimal.js value, which is never sorted or added as its text", () => {
    expectGroupedByValue(
      mixed(
        (n) => new Decimal(n),
        (n) => new Decimal(`${n}.00`),
      ),
    );
    expectSortedByValue((n) => new Decimal(n));
    expect(() => from([new Decimal(1)]).sum()).to.throw(
      InvalidOperationError,
      "Cannot add Decimal",
    );
  });

  it("may be an entity that its orders link back to, or a copy of one", () => {
    const customers = ["a", "b"].map((name) => ({ orders: [], name }));
    const orders = times(6, (id) => ({ customer: customers[id % 2], id }));
    for (const order of orders) order.customer.orders.push(order);
    for (const copies of [orders, structuredClone(orders), reactive(orders)]) {
      const groups = from(orders.slice(0, 3))
        .concat(copies.slice(3))
        .groupBy(
          (order) => order.customer,
          (order) => order.id,
        );
      expectElements(
        groups.select((group) => [...group]),
        [
          [0, 2, 4],
          [1, 3, 5],
        ],
      );
    }
  });
});

describe("a query in an application's state", () => {
  it("works when Vue or MobX holds it", () => {
    const groups = from([1, 1]).toLookup(identity);
    for (const held of [ref(groups).value, observable({ groups }).groups]) {
      expect(held.get(1).count()).to.equal(2);
    }
  });

  it("keeps a Dictionary's equality under Vue", () => {
    const dictionary = reactive(new Dictionary());
    dictionary.set([1], "old").set([1], "new");
    expect([dictionary.size, dictionary.get([1])]).to.eql([1, "new"]);
  });

  it("knows another realm's async function and promise", () => {
    expect(() => from([1]).where(foreign("async () => true"))).to.throw(ArgumentError, "fromAsync");
    expect(() => from([1]).any(foreign("() => Promise.resolve()"))).to.throw("fromAsync");
  });
});
