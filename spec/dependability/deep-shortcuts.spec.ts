import { expect } from "chai";
import { from } from "truelinq";

describe("a deep query over an array", () => {
  it("is no deeper for a shortcut that passes through each select", () => {
    let query = from([1, 2]);
    for (let link = 0; link < 990; link++) query = query.select((n) => n + 1);
    expect([query.first(), query.elementAt(1), query.take(1).toArray()]).to.eql([991, 992, [991]]);
  });
});
