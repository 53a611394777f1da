import { expect } from "chai";
import {
  checked,
  exact,
  invalidCast,
  NotSupportedError,
  OverflowError,
  untranslated,
} from "../../../lib/csharp/runtime/index.js";

describe("the helpers for C#'s own expressions", () => {
  it("lets through what fits a checked type, to its very ends", () => {
    expect([checked(-(2 ** 31)), checked(255, 8, false)]).to.deep.equal([-(2 ** 31), 255]);
    expect(() => checked(-1, 8, false)).to.throw(OverflowError);
  });

  it("throws rather than give a long that is not exact", () => {
    expect(exact(2 ** 53 - 1)).to.equal(9007199254740991);
    expect(() => exact(2 ** 53)).to.throw(RangeError, /2\^53.*--exact/);
  });

  it("unboxes a null as .NET does, with a null reference", () => {
    expect(() => invalidCast(undefined, "System.Int32")).to.throw(TypeError, "Object reference");
  });

  it("throws where the translator reported an error", () => {
    expect(() => untranslated("goto is not translated")).to.throw(NotSupportedError, "goto");
  });
});
