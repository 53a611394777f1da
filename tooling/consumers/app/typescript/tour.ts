// Uses every entry point that needs no other package. The results are in plain/expected.json.
import { from, InvalidOperationError } from "truelinq";
import { fromAsync } from "truelinq/async";
import { translate } from "truelinq/csharp";
import * as helpers from "truelinq/csharp/runtime";
import * as jit from "truelinq/jit";
import { pairwise, scan } from "truelinq/operators";
import { field, Query } from "truelinq/query";
import { trace } from "truelinq/trace";
import { treeFromRows } from "truelinq/tree";
import { people, type Person } from "./people.js";

function errorOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

function core() {
  const error = errorOf(() => from([]).first());
  return {
    adults: from(people)
      .where((person) => person.age >= 18)
      .orderBy((person) => person.name)
      .toArray()
      .map((person) => person.name),
    distinctDates: from([new Date(5), new Date(9), new Date(5)])
      .distinct()
      .count(),
    byCompositeKey: from(people)
      .toDictionary((person) => [person.parentId, person.age])
      .get([1, 40])?.name,
    errorName: error instanceof InvalidOperationError && error.name,
  };
}

function operators() {
  return from([1, 2, 3])
    .pipe(scan((sum, n) => sum + n))
    .pipe(pairwise())
    .toArray();
}

function tree() {
  const roots = treeFromRows(
    people,
    (person) => person.id,
    (person) => person.parentId,
  );
  return from(roots)
    .selectMany((root) => root.descendants())
    .select((node) => node.value.name)
    .toArray();
}

function query() {
  const base = Query.of<Person>({ allow: ["name", "age"] });
  const stored = JSON.stringify(base.where("age", "<", 50).sortBy("age"));
  return base.withJSON(JSON.parse(stored)).run(people).select(field("name")).toArray();
}

function asynchronous() {
  async function* arrivals() {
    yield* people;
  }
  return fromAsync(arrivals)
    .where(async (person) => person.age < 50)
    .select((person) => person.age)
    .sum();
}

function traced() {
  const { result, stages } = trace([3, 1, 2], (numbers) => numbers.order().take(2).toArray());
  return { result, stages: stages.length };
}

function copiedLoop() {
  const numbers = Array.from({ length: 100 }, (_, index) => index);
  return jit
    .from(numbers)
    .where((n) => n % 2 === 1)
    .select((n) => n * 2)
    .sum();
}

function translated() {
  const { code, diagnostics } = translate("from w in words where w.Length > 3 select w");
  const isPlain = code.includes("from(words).where((w) => w.length > 3)");
  return {
    isPlain,
    errors: diagnostics.filter(({ severity }) => severity === "error").length,
    rounded: helpers.round(2.5),
  };
}

export async function report() {
  return {
    core: core(),
    operators: operators(),
    tree: tree(),
    query: query(),
    async: await asynchronous(),
    trace: traced(),
    jit: copiedLoop(),
    csharp: translated(),
  };
}
