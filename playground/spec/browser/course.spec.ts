import { expect } from "chai";
import { address, cells, open, page, ran, run, text, usePage } from "../support/page.js";

describe("the course", () => {
  usePage();

  it("starts with from and where, and leads on to an exercise", async () => {
    await page.goto(address);
    await ran();
    expect([await text("h1"), await cells()]).to.eql(["from and where", ["8", "5", "6"]]);
    await page.click("#next:has-text('Test a field')");
    await page.click("#next:has-text('Even numbers')");
    expect(await text("#verdict:not(:empty)")).to.equal("Not yet. It has too many elements.");
    expect(await cells("[aria-label=Yours]")).to.eql(["3", "8", "5", "6", "1", "4"]);
    expect(await cells("[aria-label=Expected]")).to.eql(["8", "6", "4"]);
  });

  it("shows the other data on which an answer fails", async () => {
    await open("where/even");
    await run("from([8, 6, 4])");
    expect(await text("#verdict")).to.include("Right for this data, but not for the other data");
    expect(await cells("[aria-label=Expected]")).to.eql(["10", "0", "16", "-4"]);
    expect(await cells(".other-data")).to.eql(["10", "-3", "0", "16", "7", "-4", "7"]);
    expect(await text("#progress")).to.equal("0 of 27 solved");
  });

  it("keeps a solution and the progress over a reload", async () => {
    await open("where/even");
    await run("from(numbers).where((n) => !(n & 1))");
    await page.reload();
    await ran();
    expect(await text("#verdict")).to.match(/^Solved/);
    await page.click("#reset");
    await ran();
    expect(await text("#progress")).to.equal("1 of 27 solved");
    expect(await text("#steps [aria-current]")).to.match(/Even numbers\s+solved/);
  });

  it("gives a hint, and only then the answer", async () => {
    await open("totals/oldest");
    expect(await text("#help")).to.equal("Hint");
    await page.click("#help > summary");
    expect(await text("#help"))
      .to.include("maxBy")
      .and.not.include("from(people)");
  });
});
