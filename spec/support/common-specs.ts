// The specs that hold for every operator, made from a table of them.
import { inspect } from "node:util";
import { expect } from "chai";
import { ArgumentError, ArgumentNullError, from } from "truelinq";
import type { Fault } from "./policed-source.js";
import { NUMBERS, type Row } from "./rows.js";
import { SOURCE_KINDS } from "./source-kinds.js";
import { settle, Trial, type Subject } from "./trial.js";

type Spec = (row: Row, subject: Subject) => Promise<void>;

const error = new Error("staged");
const NO_FAILURE = Symbol("no failure");

/** Declares the common specs for each row. */
export function describeOperators(rows: readonly Row[], subject: Subject = { from }): void {
  for (const row of rows) {
    const kinds = Object.values(row.args).map((argument) => argument.kind);
    const callsBack = kinds.includes("callback") || kinds.includes("comparer");
    const refuses = Object.values(row.args).some((argument) => argument.refused.length > 0);
    const spec = (title: string, run: Spec) => it(title, () => run(row, subject));

    describe(`${row.method}(${Object.keys(row.args).join(", ")})`, () => {
      spec("gives the same result, twice, over every kind of source", agreesOverSources);
      spec("passes on a failure of a source, and closes the others", survivesSourceFaults);
      if (refuses) spec("refuses each bad argument at the call, by name", checksArguments);
      if (callsBack) spec("passes on a failure of a callback, and closes", survivesCallbackFaults);
      if (callsBack && !subject.async) spec("can be run again from its callback", isReentrant);
      if (row.immediate) return;
      spec("does nothing until the first pull", isLazy);
      spec("closes its sources once when left early", closesOnEarlyExit);
      spec("keeps interleaved enumerations apart", interleaves);
    });
  }
}

/** The methods of the given prototypes that have no row. */
export function methodsWithoutRow(rows: readonly Row[], ...prototypes: object[]): string[] {
  return prototypes
    .flatMap((prototype) => Object.getOwnPropertyNames(prototype))
    .filter((name) => name !== "constructor" && !rows.some((row) => row.method === name));
}

async function failureOf(action: () => unknown): Promise<unknown> {
  try {
    await action();
    return NO_FAILURE;
  } catch (failure) {
    return failure;
  }
}

function expectUntouched(trial: Trial): void {
  expect(trial.calls, "calls").to.equal(0);
  for (const [name, source] of trial.sources) expect(source.opens, name).to.equal(0);
}

const isLazy: Spec = async (row, subject) => {
  const trial = new Trial(row, subject);
  inspect(trial.call());
  await trial.open().return!();
  expectUntouched(trial);
};

// The frozen array among the kinds shows that the source is not modified.
const agreesOverSources: Spec = async (row, subject) => {
  await new Trial(row, subject).expectResult();
  for (const [kind, hold] of Object.entries(SOURCE_KINDS)) {
    const trial = new Trial(row, subject, { hold });
    await trial.expectResult(kind);
    await trial.expectResult(`${kind}, again`);
    if (row.immediate) continue;
    expect(await settle(await trial.call().toArray()), `${kind}, toArray`).to.eql(row.expected);
  }
};

const checksArguments: Spec = async (row, subject) => {
  for (const [name, { refused, synchronous }] of Object.entries(row.args)) {
    const asyncFunctions = synchronous && !subject.async ? [async () => true] : [];
    for (const bad of [...refused, ...asyncFunctions]) {
      const trial = new Trial(row, subject, { replace: { [name]: bad } });
      const failure = await failureOf(() => (row.immediate ? trial.call() : void trial.call()));
      const note = `${name} = ${inspect(bad)}`;
      const isNull = bad === null || bad === undefined;
      expect(failure, note).to.be.instanceOf(isNull ? ArgumentNullError : ArgumentError);
      expect(failure, note).to.have.property("paramName", name);
      expectUntouched(trial);
    }
  }
};

const closesOnEarlyExit: Spec = async (row, subject) => {
  const inputs = [undefined, ...new Trial(row, subject).sources.keys()];
  for (let taken = 1; taken <= (row.expected as unknown[]).length; taken++) {
    for (const failing of inputs) {
      const faults = failing ? { [failing]: { in: "return", error } as const } : {};
      const trial = new Trial(row, subject, { faults });
      const iterator = trial.open();
      const failure = await failureOf(async () => {
        for (let pulled = 0; pulled < taken; pulled++) await iterator.next();
        await iterator.return!();
      });
      expect(failure).to.equal(trial.sources.get(failing!)?.faulted ? error : NO_FAILURE);
      await iterator.return!();
      expect((await iterator.next()).done).to.equal(true);
      trial.verify({ mayStayOpen: row.remembers });
    }
  }
};

const interleaves: Spec = async (row, subject) => {
  for (const hold of [undefined, SOURCE_KINDS["a frozen array"]]) {
    const trial = new Trial(row, subject, { hold });
    const iterators = [trial.open(), trial.open()];
    for (const expected of row.expected as unknown[]) {
      for (const each of iterators)
        expect(await settle((await each.next()).value)).to.eql(expected);
    }
    for (const each of iterators) expect((await each.next()).done).to.equal(true);
    trial.verify();
  }
};

const survivesSourceFaults: Spec = async (row, subject) => {
  for (const name of new Trial(row, subject).sources.keys()) {
    const { length } = (row.args[name]?.value as unknown[]) ?? row.source ?? NUMBERS;
    const faults: Fault[] = [
      { in: "open", error },
      { in: "return", error },
    ];
    for (let position = 0; position <= length; position++) {
      faults.push({ in: "next", position, error });
    }
    for (const fault of faults) {
      const note = `${name} failing in ${fault.in} ${fault.position ?? ""}`;
      const trial = new Trial(row, subject, { faults: { [name]: fault } });
      const failure = await failureOf(() => trial.run());
      expect(failure, note).to.equal(trial.sources.get(name)!.faulted ? error : NO_FAILURE);
      trial.verify();
      if (row.remembers) expect(await failureOf(() => trial.run()), note).to.equal(failure);
      else await trial.expectResult(note);
    }
  }
};

const survivesCallbackFaults: Spec = async (row, subject) => {
  const closeFailure = { in: "return", error: new Error("must not hide the first") } as const;
  for (const hold of [undefined, SOURCE_KINDS["a frozen array"]]) {
    const clean = new Trial(row, subject, { hold });
    await clean.run();
    for (let failing = 0; failing < clean.calls; failing++) {
      const onCall = (call: number) => {
        if (call === failing) throw error;
      };
      const trial = new Trial(row, subject, { hold, onCall });
      expect(await failureOf(() => trial.run()), `call ${failing}`).to.equal(error);
      trial.verify();
      if (!row.remembers) await trial.expectResult(`after call ${failing} failed`);

      const twice = new Trial(row, subject, { onCall, faults: { source: closeFailure } });
      const failure = await failureOf(() => twice.run());
      if (twice.calls > failing) expect(failure, `call ${failing}, then return`).to.equal(error);
      twice.verify();
    }
  }
};

const isReentrant: Spec = async (row, subject) => {
  for (const hold of [undefined, SOURCE_KINDS["a frozen array"]]) {
    const nested: unknown[] = [];
    let inside = false;
    const onCall = () => {
      if (inside) return;
      inside = true;
      nested.push(row.immediate ? trial.call() : [...trial.call()]);
      inside = false;
    };
    const trial = new Trial(row, subject, { hold, onCall });
    await trial.expectResult();
    for (const result of nested) expect(await settle(result)).to.eql(row.expected);
  }
};
