import { expect } from "chai";
import { ArgumentError } from "truelinq";
import { requireOptions } from "../lib/arguments.js";

describe("the check of options", () => {
  const check = (options) => () => requireOptions(options, "options", ["depth", "width"]);

  it("gives back options that are known, and need not all be there", () => {
    const options = { width: 1 };
    expect(check(options)()).to.equal(options);
  });

  it("names a misspelt option, and those that there are", () => {
    expect(check({ depth: 1, widht: 2 })).to.throw(
      ArgumentError,
      `There is no option "widht". (Parameter 'options') Expected { depth, width }.`,
    );
  });

  it("refuses a value in place of the options", () => {
    expect(check(3)).to.throw(ArgumentError, "Expected { depth, width }, but got number.");
  });
});
