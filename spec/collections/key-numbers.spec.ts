import { expect } from "chai";
import fc from "fast-check";
import { KeyNumbers, NOT_FOUND } from "../../lib/collections/key-numbers.js";
import { MAX_FEW_TEXTS } from "../../lib/collections/maps/text-map.js";
import { defaultEquality } from "../../lib/comparers/equality.js";
import { newInts } from "../../lib/int-arrays.js";
import { check, identity, times } from "../support/data.js";

describe("the numbers of keys", () => {
  it("are those that a Map would give, through any additions and removals", () => {
    const keys = fc.oneof(
      fc.integer({ min: -20, max: 20 }),
      fc.constantFrom(
        0,
        -0,
        NaN,
        0.5,
        2 ** 31 - 1,
        2 ** 31,
        -(2 ** 31),
        2 ** 32,
        1n,
        "1",
        "",
        "__proto__",
        "constructor",
        true,
      ),
    );
    const actions = fc.array(fc.tuple(fc.constantFrom("findOrAdd", "find", "delete"), keys), {
      maxLength: 300,
      size: "max",
    });
    check(
      fc.property(actions, (actions) => {
        const numbers = new KeyNumbers(defaultEquality);
        const map = new Map();
        let given = 0;
        for (const [action, key] of actions) {
          if (action === "findOrAdd" && !map.has(key)) map.set(key, given++);
          const expected = action === "delete" ? map.delete(key) : (map.get(key) ?? NOT_FOUND);
          expect(numbers[action](key)).to.equal(expected);
        }
      }),
      100,
    );
  });

  it("stay as they are while the table of integers grows", () => {
    for (const stride of [1, -7, 2 ** 14]) {
      const numbers = new KeyNumbers(defaultEquality);
      const keys = times(70_000, (n) => n * stride);
      for (const key of keys) numbers.add(key);
      expect(keys.every((key, index) => numbers.find(key) === index)).to.equal(true);
      expect(numbers.find(-stride)).to.equal(NOT_FOUND);
    }
  });

  it("stay as they are when the strings move from an object to a Map", () => {
    const numbers = new KeyNumbers(defaultEquality);
    const keys = [
      "__proto__",
      "gone",
      ...times(MAX_FEW_TEXTS * 2, (n) => (n % 2 ? `${n}` : `k${n}`)),
    ];
    for (const key of keys) {
      numbers.add(key);
      numbers.delete("gone");
    }
    expect(keys.map((key) => numbers.find(key))).to.eql(
      keys.map((key, index) => (key === "gone" ? NOT_FOUND : index)),
    );
  });
});

describe("a new array of integers", () => {
  it("is all zeros, and shares no element with another", () => {
    const lengths = times(200, identity).map((n) => (n * 37) % 1100);
    const arrays = lengths.map((length, index) => {
      const ints = newInts(length);
      expect([ints.length, ints.some(Boolean)]).to.eql([length, false]);
      return ints.fill(index + 1);
    });
    expect(arrays.every((ints, index) => ints.every((int) => int === index + 1))).to.equal(true);
  });
});
