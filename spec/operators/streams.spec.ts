// What only a stream can show. common.spec.ts runs every operator on one.
import { inspect } from "node:util";
import { expect } from "chai";
import { ArgumentError, InvalidOperationError } from "truelinq";
import { fromAsync } from "truelinq/async";
import {
  distinctUntilChanged,
  findIndex,
  isSubsetOf,
  lag,
  lead,
  scan,
  takeUntil,
  tap,
  toMap,
} from "truelinq/operators";
import { forbidStrayEvents, generate, quiet, rejectionOf, stalling } from "../async/helpers.js";

const numbers = fromAsync(() => generate(1, 2, 3));

describe("an operator on a stream", () => {
  forbidStrayEvents();

  it("awaits tap's action before the element goes on", async () => {
    const log: string[] = [];
    const saving = tap(async (n) => void (await quiet(), log.push(`saved ${n}`)));
    await numbers
      .pipe(saving)
      .take(2)
      .forEach((n) => log.push(`got ${n}`));
    expect(log).to.eql(["saved 1", "got 1", "saved 2", "got 2"]);
  });

  it("rejects when tap's action does", async () => {
    const error = new Error("staged");
    expect(await rejectionOf(numbers.pipe(tap(() => Promise.reject(error))).count())).to.equal(
      error,
    );
  });

  it("awaits what scan, lag and lead make of their elements", async () => {
    const add = async (a, b) => a + b;
    expect(await numbers.pipe(scan(add as never)).toArray()).to.eql([1, 3, 6]);
    expect(await numbers.pipe(lag(1, 0, add)).sum()).to.equal(9);
    expect(await numbers.pipe(lead(1, 0, add)).sum()).to.equal(11);
  });

  it("refuses a key or a test that is a promise, and says what to do", async () => {
    expect(() => takeUntil((async () => true) as never)).to.throw(
      ArgumentError,
      "Await in a select",
    );
    const promised = (() => Promise.reject(new Error("unseen"))) as never;
    const runs = [
      () => numbers.pipe(distinctUntilChanged(promised)).count(),
      () => numbers.pipe(toMap(promised)),
      () => numbers.pipe(findIndex(promised)),
    ];
    for (const run of runs) {
      expect(await rejectionOf(run()))
        .to.be.instanceOf(InvalidOperationError)
        .with.property("message")
        .that.contains("Await in a select");
    }
  });

  it("can be cancelled while it reads a second sequence", async () => {
    const controller = new AbortController();
    const other = stalling(1);
    const failure = rejectionOf(
      numbers.withCancellation(controller.signal).pipe(isSubsetOf(other)),
    );
    await quiet();
    controller.abort();
    expect(await failure).to.equal(controller.signal.reason);
    await quiet();
    expect(other.closes).to.equal(1);
  });

  it("shows its name in the console", () => {
    expect(inspect(numbers.pipe(lag(1)))).to.contain("lag");
  });
});
