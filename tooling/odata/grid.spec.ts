// The example's page, used as a person would use it.
import type { Server } from "node:http";
import { expect } from "chai";
import type { Page } from "puppeteer-core";
import { serve } from "../../examples/countries-server/api.js";
import { arrayStore, type Country } from "../../examples/countries-server/stores.js";
import { visit } from "./browser.js";

const countries = (arrayStore as Country[]).filter(({ independent }) => independent);
const bySize = countries.toSorted((a, b) => b.area - a.area).map(({ name }) => name.common);

describe("AG Grid, on the example's endpoint", () => {
  let server: Server;
  let page: Page;

  before(async () => void (server = await serve(arrayStore, 0)));
  after(() => server.close().closeAllConnections());
  beforeEach(async () => {
    page = await visit(server);
    await showsAt(0, "Afghanistan");
  });
  afterEach(() => page.close());

  const cellAt = (row: number) => `[row-index="${row}"] [col-id="name.common"]`;
  const shows = (selector: string, text: string) =>
    page.waitForFunction(
      (selector, text) =>
        [...document.querySelectorAll(selector)].some((each) => each.textContent === text),
      {},
      selector,
      text,
    );
  const showsAt = (row: number, name: string) => shows(cellAt(row), name);

  async function sortByAreaDescending() {
    const header = '.ag-header-cell[col-id="area"] .ag-header-cell-text';
    await page.click(header);
    await showsAt(0, bySize.at(-1)!);
    await page.click(header);
    await showsAt(0, "Russia");
  }

  it("sorts, and loads every country once as it scrolls", async () => {
    await sortByAreaDescending();
    await shows("output", `${countries.length} found`);
    await page.hover(cellAt(3));
    const seen: string[] = [];
    while (seen.length < countries.length) {
      await page.waitForFunction(
        (cell) => document.querySelector(cell)?.textContent,
        {},
        cellAt(seen.length),
      );
      // Cells are found and read in one step, since the grid may redraw between two.
      const drawn = await page.evaluate(() =>
        [...document.querySelectorAll('[row-index] [col-id="name.common"]')].map(
          (cell) =>
            [
              Number(cell.closest("[row-index]")!.getAttribute("row-index")),
              cell.textContent,
            ] as const,
        ),
      );
      const names = new Map(drawn);
      while (names.get(seen.length)) seen.push(names.get(seen.length)!);
      // It draws ten rows past those in view, so this brings the next one in and passes over none.
      await page.evaluate(
        (cell) => document.querySelector(cell)?.scrollIntoView(),
        cellAt(seen.length - 1),
      );
    }
    expect(seen).to.eql(bySize);
  });

  it("filters by text and by a number", async () => {
    await page.type('input[aria-label="Country Filter Input"]', "LAND");
    await page.type('input[aria-label="Area, km² Filter Input"]', "300000");
    await shows("output", "3 found");
    for (const [row, name] of ["Finland", "Poland", "Thailand"].entries()) await showsAt(row, name);
  });

  it("searches for whatever is typed", async () => {
    await page.type("input[type=search]", "n'djamena");
    await shows("output", "1 found");
    await showsAt(0, "Chad");
  });
});
