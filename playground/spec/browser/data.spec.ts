import { expect } from "chai";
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
    expect(await page.isVisible("#unsaved")).to.equal(true);
    await page.reload();
    await run("kept");
    expect(await cells()).to.eql(["1"]);
  });
});
