import { expect } from "chai";
import { violationsIn } from "../support/accessibility.js";
import { cells, chips, open, page, ran, run, text, type, usePage } from "../support/page.js";

describe("the Data pane", () => {
  usePage();

  async function openFile(buffer: Buffer): Promise<void> {
    await page.click("label:has(#show-data)");
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      page.click("#open-file"),
    ]);
    await chooser.setFiles({ name: "data.csv", mimeType: "text/csv", buffer });
    await page.waitForSelector("#data-notes:not(:empty)");
  }

  it("queries pasted JSON, and shows all of it as text", async () => {
    const markup = "<img src=x>";
    await open("sandbox");
    await type("#data", JSON.stringify([{ name: markup, [markup]: markup }]));
    await run("console.log(data[0].name); from(data).orderBy((row) => row.name).toArray()");
    expect(await cells()).to.eql([markup, markup]);
    expect(await chips("toArray", "held")).to.eql([markup]);
    expect(await page.locator("main img").count()).to.equal(0);
    await run("throw new Error(data[0].name)");
    expect(await text("#problem")).to.include(markup);
  });

  it("says so when the data is not JSON", async () => {
    await open("sandbox");
    await type("#data", "{ people: [] }");
    await ran();
    expect(await text("#problem")).to.include("The data is not valid JSON");
  });

  it("takes cells pasted from a spreadsheet, and completes their names", async () => {
    await open("sandbox");
    await type("#data", "Item\tUnit Price\r\nTea\t2,50\r\nJam\t4\r\n");
    await type("#code", "from(data).sum((row) => row)");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type(".Un");
    await page.click(".cm-tooltip-autocomplete li:has-text('Unit Price')");
    await ran();
    expect(await text("#code")).to.include('row["Unit Price"])');
    expect(await cells()).to.eql(["6.5"]);
    expect(await text("#data-notes")).to.include("Read as TSV: 2 rows");
  });

  it("asks beside the result what it cannot tell, and saves and shares the answers", async () => {
    await open("sandbox");
    await type("#data", "Auto;Tag;Liter\nA;15.01;41,250\nA;22.01;38,500\nSumme;;79,750");
    await run("from(data).sum((r) => r.Liter)");
    expect(await text("#doubts")).to.include("41,250 could be 41250 or 41.25");
    expect(await violationsIn(page)).to.eql([]);
    await page.click("#doubts button:text('It is 41.25')");
    await page.click("#doubts button:text('Leave it out')");
    await page.reload();
    await ran();
    expect([await cells(), await text("#doubts")]).to.eql([["79.75"], ""]);
    await page.click("#share");
    const link = await page.inputValue("#link");
    await page.keyboard.press("Escape");
    await page.goto(link);
    await page.click("#run-link");
    await ran();
    expect([await cells(), await text("#doubts")]).to.eql([["79.75"], ""]);
  });

  it("has controls that correct a reading, even one that failed", async () => {
    await open("sandbox");
    await type("#data", "x\nid n\n1 1.200\n2 950\n3 5 6");
    await run("data");
    await page.selectOption("#separator", " ");
    await page.waitForSelector("#problem:has-text('Row 5')");
    for (const [field, value] of Object.entries({ "#left-out": "5", "#header-rows": "2" })) {
      await page.fill(field, value);
      await page.keyboard.press("Enter");
      await page.waitForSelector("#preview:visible");
    }
    await page.waitForFunction(() => localStorage["truelinq:sandbox/data"].includes("header"));
    await page.selectOption("#decimal-mark", ",");
    await page.selectOption("[aria-label='Type of id']", "text");
    await page.click("[aria-label='Use row 4']");
    await ran();
    expect(await cells("#preview")).to.eql(["1", "1200", "2", "950", "3", "5"]);
    expect([await cells(), await page.innerText("#table td.text")]).to.eql([["1", "1200"], "1"]);
    expect(await page.evaluate("document.activeElement.id")).to.equal("row-4");
  });

  it("remarks on empty cells and on rounding, beside the result", async () => {
    await open("sandbox");
    await type("#data", "a,n\nx,0.1\ny,\nz,0.2");
    await run("from(data).sum((r) => r.n)");
    expect(await text("#remarks")).to.match(/n is empty in 1 row.*decimalSum/s);
  });

  it("gives the result of 50,000 rows, and says that the trace is cut short", async () => {
    const rows = Array.from(
      { length: 50_000 },
      (_, id) => `${id},Town ${id % 2},"1,${id % 10}00.5"`,
    );
    await open("sandbox");
    await openFile(Buffer.from(`\uFEFFid,town,amount\r\n${rows.join("\r\n")}\r\n`));
    await run(`from(data).where((r) => r.id >= 0).orderBy((r) => r.id).groupBy((r) => r.town)
      .select((g) => ({ town: g.key, total: g.sum((r) => r.amount) }))`);
    expect(await cells()).to.eql([
      "Town 0",
      String(25_000 * 1400.5),
      "Town 1",
      String(25_000 * 1500.5),
    ]);
    expect(await text("#cut-short")).to.equal("trace cut short");
    expect(await page.isVisible("#cut-short")).to.equal(true);
  });

  it("says when data is too large to save, and keeps what was saved before", async () => {
    await open("sandbox");
    await type("#data", '{ "kept": 1 }');
    await openFile(Buffer.from(`text\n${`${"x".repeat(999)}\n`.repeat(6000)}`));
    expect(await page.isVisible("text=This data is not saved")).to.equal(true);
    await page.reload();
    await run("kept");
    expect(await cells()).to.eql(["1"]);
  });
});
