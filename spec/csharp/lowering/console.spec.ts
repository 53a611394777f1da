import { expect } from "chai";
import { translate } from "../../../lib/csharp/index.js";

const WRITE = 'Console.Write("a");';
const LINE = 'Console.WriteLine("b");';

const BESIDE_WRITE = {
  "top-level statements": `${WRITE} ${LINE}`,
  "a loop whose Write comes later": `while (true) { ${LINE} ${WRITE} }`,
  "a method": `class A { void F() { ${WRITE} ${LINE} } }`,
  "a constructor": `class A { A() { ${WRITE} ${LINE} } }`,
  "one of two constructors": `class A { public A(int n) { } public A(string s) { ${WRITE} ${LINE} } }`,
  "a static constructor": `class A { static A() { ${WRITE} ${LINE} } }`,
  "an accessor": `class A { int P { get { ${WRITE} ${LINE} return 1; } } }`,
  "a field's lambda": `class A { Action f = () => { ${WRITE} ${LINE} }; }`,
  "a local function": `void F() { ${WRITE} ${LINE} }`,
  "a function whose lambda writes": `Action f = () => { ${WRITE} }; ${LINE}`,
  "a function that passes Write on": `new List<string>().ForEach(Console.Write); ${LINE}`,
  "a function that writes to Console.Out": `Console.Out.Write("a"); ${LINE}`,
};

const APART = {
  "another method": `class A { void F() { ${WRITE} } void G() { ${LINE} } }`,
  "a local function": `void F() { ${WRITE} } ${LINE}`,
  "the code around a local function": `${WRITE} void F() { ${LINE} }`,
  "a call of another type": `new StringWriter().Write("a"); ${LINE}`,
};

describe("Console.WriteLine", () => {
  for (const [place, source] of Object.entries(BESIDE_WRITE)) {
    it(`goes on with the line of a Write in ${place}`, () => {
      expect(translate(source).code).to.include('writeLine("b")');
    });
  }

  for (const [place, source] of Object.entries(APART)) {
    it(`stays console.log if the Write is in ${place}`, () => {
      expect(translate(source).code).to.include('console.log("b")');
    });
  }
});
