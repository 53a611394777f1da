// Prints what the matchers of the package named in the argument say of three pairs of queries.
// Jest's and Vitest's cannot be loaded into one process.
import { Query } from "./library.mjs";

const { expect } = await import(process.argv[2]);

const build = (owner, age) =>
  Query.of({ scope: { path: "owner", op: "=", value: owner } }).where("age", ">", age);

function verdict(matcher, other) {
  try {
    expect(build("user-7", 18))[matcher](other);
    return "equal";
  } catch (error) {
    return `different: ${error.message}`;
  }
}

const others = [build("user-7", 18), build("user-7", 19), build("user-8", 18)];
const matchers = ["toEqual", "toStrictEqual"];
console.log(JSON.stringify(matchers.map((name) => others.map((other) => verdict(name, other)))));
