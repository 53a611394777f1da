import { Timestamp as WebTimestamp } from "@firebase/firestore";
import { Timestamp } from "@google-cloud/firestore";
import { Decimal } from "@prisma/client-runtime-utils";
import { Decimal128, Long, ObjectId } from "bson";
import bson4 from "bson-4";
import { expect } from "chai";
import { DateTime } from "luxon";
import moment from "moment";
import semver from "semver";
import { all } from "./library.mjs";

/** Each makes a value that grows with `n`. */
const CLASSES = {
  "bson's ObjectId": (n) => new ObjectId(n.toString(16).padStart(24, "0")),
  "bson 4's ObjectId": (n) => new bson4.ObjectId(n.toString(16).padStart(24, "0")),
  "bson's Long": (n) => Long.fromBigInt(2n ** 60n + BigInt(n)),
  "bson's Decimal128": (n) => Decimal128.fromString(`${n}.50`),
  "Prisma's Decimal": (n) => new Decimal(n).plus("1e-18"),
  "Firestore's Timestamp": (n) => new Timestamp(1_700_000_000, n),
  "Firebase's Timestamp": (n) => new WebTimestamp(1_700_000_000, n),
  "Luxon's DateTime": (n) => DateTime.fromMillis(n),
  "a Moment": (n) => moment(n),
  "a SemVer": (n) => semver.parse(`1.${n}.0`),
};

describe("A query over the value classes of packages", () => {
  for (const [name, make] of Object.entries(CLASSES)) {
    it(`filters, sorts, ranks and groups by ${name}`, () => {
      const rows = [10, 9, 2, 9].map((n) => ({ n, x: make(n) }));
      const found = (query) => [...query.run(rows)].map(({ n }) => n);
      expect(found(all.where("x", "not in", [make(9)]))).to.eql([10, 2]);
      expect(found(all.where("x", ">", make(9)))).to.eql([10]);
      expect(found(all.sortBy("x"))).to.eql([2, 9, 9, 10]);
      expect(found(all.orderBy("x", { rank: [make(9), make(2)] }))).to.eql([9, 9, 2, 10]);
      expect(found(all.groupBy(["x"], { n: "count" }))).to.eql([1, 2, 1]);
      const { top } = all
        .groupBy([], { top: { max: "x" } })
        .run(rows)
        .single();
      expect(top).to.equal(rows[0].x);
      expect(all.selectFields("-n").run(rows).first().x).to.equal(rows[0].x);
    });
  }
});
