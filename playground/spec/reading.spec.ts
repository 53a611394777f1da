import { readdirSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { carriedOver, type Choices } from "../src/data/choices.js";
import { formatRanges, parseRanges } from "../src/data/ranges.js";
import { readData } from "../src/data/read.js";
import { TableError } from "../src/data/reading.js";

/** A slash between spaces stands for a line break. */
const lines = (text: string): string => text.replaceAll(" / ", "\n");

/** The reading once each of these answers has been given, in turn. */
function answered(text: string, ...labels: string[]): ReturnType<typeof readData> {
  let reading = readData(text);
  for (const label of labels) {
    const answers = reading.doubts.flatMap(({ answers }) => answers);
    expect(answers.map((answer) => answer.label)).to.include(label);
    reading = readData(text, answers.find((answer) => answer.label === label)!.choices);
  }
  return reading;
}

/** The names, and then each row. */
function gridOf({ value, table }: ReturnType<typeof readData>): unknown[][] {
  const names = table!.columns.map(({ name }) => name);
  const rows = value as Record<string, unknown>[];
  return [names, ...rows.map((row) => names.map((name) => row[name]))];
}

// One sheet, saved as CSV by LibreOffice Calc 7.4 with each locale as its own.
describe("a spreadsheet's export", () => {
  for (const file of readdirSync("spec/exports")) {
    it(`in ${file} has one doubt, about its total and its footnote`, () => {
      const text = readFileSync(`spec/exports/${file}`, "utf8");
      expect(readData(text).doubts.map(({ question }) => question)).to.eql([
        "Row 7 looks like a total. Row 9 looks like a note. For now they are read as data.",
      ]);
      const { choices } = readData(text).doubts[0].answers[0];
      const type = file === "en-US.csv" ? "monthFirst" : "dayFirst";
      expect(gridOf(readData(text, { ...choices, types: [["Day", type]] }))).to.eql([
        ["Car", "Day", "Litres", "Km", "Cost", "Share", "Paid"],
        ["Åse", "2024-01-15", 41.25, 1200, 1234.5, 12.5, true],
        ["Bo", "2024-01-22", 38.5, 950, -20.25, 50, false],
        ["Cy", "2024-02-03", 7, 123456, 0, 37.5, true],
      ]);
    });
  }
});

describe("text that has one reading raises no doubt", () => {
  const cases = {
    "Betrag / 10,50 / 20 / 1.020,25": '[["Betrag"],[10.5],[20],[1020.25]]',
    ";Umsatz 2024; / Region;Jahr;Betrag / A;2024;5": '[["Region","Jahr","Betrag"],["A",2024,5]]',
    ",n / 0,5 / 1,6": '[["column1","n"],[0,5],[1,6]]',
    "[Entwurf] Umsatz / Region;Betrag / A;5 / B;6": '[["Region","Betrag"],["A",5],["B",6]]',
    "[id],name / 1,A": '[["[id]","name"],[1,"A"]]',
    "Region;2023;2024 / A;1;2": '[["Region","2023","2024"],["A",1,2]]',
    ";2023;2024 / A;1;2": '[["column1","2023","2024"],["A",1,2]]',
    "Sales;; / Region;2023;2024 / A;1;2": '[["Region","2023","2024"],["A",1,2]]',
    "a;b / x;10,50 kr / y;kr. 3,- / z;4": '[["a","b"],["x",10.5],["y",3],["z",4]]',
    "a;b / x;10,50 € / y; -   € ": '[["a","b"],["x",10.5],["y",0]]',
    'a,b / x," $ (1,200.00)" / y, $ -  ': '[["a","b"],["x",-1200],["y",0]]',
    'a, b / "x, y", "Oslo, ""N""" / 5", "z"': '[["a","b"],["x, y","Oslo, \\"N\\""],["5\\"","z"]]',
    'a;b / so, "hi";"x; ""y"""': '[["a","b"],["so, \\"hi\\"","x; \\"y\\""]]',
    "a;b / - 20,25 лв.;\u200E₪ -950": '[["a","b"],[-20.25,-950]]',
    "Net sum / 1 200 / 10 €": '[["Net sum"],[1200],[10]]',
    "a,b / Re: x,1 / Re: y,2": '[["a","b"],["Re: x",1],["Re: y",2]]',
    "a,b / A1,3B / A2,4B": '[["a","b"],["A1","3B"],["A2","4B"]]',
    "a,b / 1.234,0.125": '[["a","b"],[1.234,0.125]]',
    "a,b / x,1 / y,2 / z,3 / w,": '[["a","b"],["x",1],["y",2],["z",3],["w",null]]',
  };
  for (const [text, grid] of Object.entries(cases)) {
    it(text, () => {
      const reading = readData(lines(text));
      expect([gridOf(reading), reading.doubts]).to.eql([JSON.parse(grid), []]);
    });
  }
});

describe("text that has two readings raises a doubt, which an answer settles", () => {
  const cases: [text: string, answer: string, grid: string][] = [
    ["Tag;Liter / 15.01;41,250", "It is 41.25", '[["Tag","Liter"],["15.01",41.25]]'],
    ["Tag;Liter / 15.01;41,250", "It is 41250", '[["Tag","Liter"],[15.01,41250]]'],
    ['Zeit,Liter / 8.30,"41,250"', "It is 41.25", '[["Zeit","Liter"],["8.30",41.25]]'],
    ["a;b / A;1.200 / A;950", "It is 1200", '[["a","b"],["A",1200],["A",950]]'],
    ["a,b / A,1.200 / A,950", "It is 1200", '[["a","b"],["A",1200],["A",950]]'],
    ["a\tb / A\t1.200", "It is 1.2", '[["a","b"],["A",1.2]]'],
    ["Tag;Preis / 15.10;2,5", "Tag is text", '[["Tag","Preis"],["15.10",2.5]]'],
    ["a;b / 1.5;2,5", "Both are numbers", '[["a","b"],[1.5,2.5]]'],
    ["10,50 / 20,25", "There is one column", '[["column1"],[10.5],[20.25]]'],
    ["Name / Doe, Jo / Roe, Al", "There is one column", '[["Name"],["Doe, Jo"],["Roe, Al"]]'],
    ["a;b,c / x;y,z", "By commas", '[["a;b","c"],["x;y","z"]]'],
    ["Bericht;Q1 2024; / a;b;c / x;y;1", "Names in row 2", '[["a","b","c"],["x","y",1]]'],
    ["a;;c / x;y;z / u;v;w", "Names in row 1", '[["a","column2","c"],["x","y","z"],["u","v","w"]]'],
    [
      ";In;;Out; / Town;Q1;Q2;Q1;Q2 / A;1;2;3;4",
      "Names in rows 1-2",
      '[["Town","In Q1","In Q2","Out Q1","Out Q2"],["A",1,2,3,4]]',
    ],
    ["Town;Sum / ;EUR / A;1 / B;2", "Names in rows 1-2", '[["Town","Sum EUR"],["A",1],["B",2]]'],
    [";Umsatz / Region;Betrag / A;5", "Names in row 2", '[["Region","Betrag"],["A",5]]'],
    ["A;10 / B;20", "There are no names", '[["column1","column2"],["A",10],["B",20]]'],
    [
      "a;b;c / x;y;30,75 / Total;;30,75 / * net;;",
      "Leave them out",
      '[["a","b","c"],["x","y",30.75]]',
    ],
    ["a,b / x,5 / Source: Eurostat, 2024", "Leave it out", '[["a","b"],["x",5]]'],
    ["a,b,c / x,5,1 / * net, before tax", "Leave it out", '[["a","b","c"],["x",5,1]]'],
    ["a,b / x,5 / Average,5", "Leave it out", '[["a","b"],["x",5]]'],
    ["name  age / Ann    31 / Bo      4", "By spaces", '[["name","age"],["Ann",31],["Bo",4]]'],
    [
      "Konto:;DE1 / Saldo:;1,50 /  / Nr;Text;Betrag / 1;Miete;-8,00 / 2;Lohn;9,50",
      "Names in row 4",
      '[["Nr","Text","Betrag"],[1,"Miete",-8],[2,"Lohn",9.5]]',
    ],
    ["a;b / x;1,5 / y;2 kg", "Read b as numbers", '[["a","b"],["x",1.5],["y",2]]'],
    ["a;b / x;1 / y;#DIV/0!", "b is text", '[["a","b"],["x","1"],["y","#DIV/0!"]]'],
    ["a;b / x;5 / Summe;5", "Leave it out", '[["a","b"],["x",5]]'],
    ["a;b / x;5 / x Total;5 / y;2", "Leave it out", '[["a","b"],["x",5],["y",2]]'],
    ["a;b / x;1 / y;2 / z;4 / ;7", "Leave it out", '[["a","b"],["x",1],["y",2],["z",4]]'],
    ["a;b / x;1 / a;b / y;2", "Leave it out", '[["a","b"],["x",1],["y",2]]'],
    ["| a | b | / |---|--:| / | x | 1 |", "Leave it out", '[["a","b"],["x",1]]'],
    ["a;b / Total Recall;1990", "Keep it", '[["a","b"],["Total Recall",1990]]'],
  ];
  for (const [text, answer, grid] of cases) {
    it(`${text}: ${answer}`, () => {
      const reading = answered(lines(text), answer);
      expect([gridOf(reading), reading.doubts]).to.eql([JSON.parse(grid), []]);
    });
  }

  it("so no number is misread in silence, in any locale and with any separator", () => {
    const amounts = [0.5, 7, 41.25, 950, 1200, 12345.678];
    const locales = ["en-US", "de-DE", "fr-FR", "de-CH", "en-IN"];
    for (const [locale, digits, separator] of locales.flatMap((locale) =>
      [0, 2, 3].flatMap((digits) => [..."\t;,"].map((each) => [locale, digits, each] as const)),
    )) {
      const { format } = new Intl.NumberFormat(locale, {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      });
      for (const pair of amounts.flatMap((a) => amounts.map((b) => [a, b]))) {
        const rows = pair.map((amount) => `15.01${separator}"${format(amount)}"`);
        const text = [`day${separator}n`, ...rows].join("\n");
        const { doubts, value } = readData(text);
        const answers = doubts.flatMap(({ answers }) => answers);
        const readings = doubts.length
          ? answers.map((a) => readData(text, a.choices).value)
          : [value];
        const found = readings.map((rows) => (rows as { n: unknown }[]).map(({ n }) => n));
        expect(found, text).to.deep.include(pair.map((amount) => +amount.toFixed(digits)));
      }
    }
  });
});

describe("choices", () => {
  const read = (text: string, choices: Choices) => gridOf(readData(lines(text), choices));

  it("set the separator, the header and the rows to leave out", () => {
    expect(
      read("x / a   b / 1 2 / 3  4 / 5 6 7", { separator: " ", header: [2], leftOut: [3, 5] }),
    ).to.eql([
      ["a", "b"],
      [3, 4],
    ]);
  });

  it("count rows as the editor counts lines", () => {
    const text = '``` / sep=; / a;b /  / "two / lines";1 / x;2 / y;3 / ```';
    expect(read(text, { leftOut: [7] }).slice(1)).to.eql([
      ["two\nlines", 1],
      ["y", 3],
    ]);
  });

  const types: [cells: string, type: NonNullable<Choices["types"]>[0][1], values: unknown[]][] = [
    ["1 / 2.50", "text", ["1", "2.50"]],
    ["007 / 12 kg / 1,5 / N/A", "number", [7, 12, 1.5, null]],
    ["R 1 234,50 / R-20,25 / -öS 950", "number", [1234.5, -20.25, -950]],
    ["Yes / nein / 1", "boolean", [true, false, true]],
    ["1/2/24 1:05 PM / 12/31/99", "monthFirst", ["2024-01-02 13:05", "1999-12-31"]],
  ];
  for (const [cells, type, values] of types) {
    it(`read ${cells} as ${type}`, () => {
      const grid = read(`a / ${cells}`, { separator: "", header: [1], types: [["a", type]] });
      expect(grid.flat().slice(1)).to.eql(values);
    });
  }

  it("say how many cells are not of the chosen type", () => {
    for (const [type, cell] of [
      ["integer", "1.5"],
      ["number", "many"],
      ["dayFirst", "31.02.2024"],
    ] as const) {
      const { doubts } = readData(`a;b\nx;${cell}`, { header: [1], types: [["b", type]] });
      expect(doubts[0].question).to.include("b is null in 1 row").and.include(cell);
    }
  });

  it("that leave no table are refused", () => {
    for (const choices of [{ header: [9] }, { header: [2] }, { leftOut: [1, 2] }]) {
      expect(() => readData("a;b\nx;1", choices)).to.throw(TableError);
    }
  });

  it("follow their rows through an edit, and do not pass to other data", () => {
    const data = { text: lines("t / a / 1 / 2 / sum"), choices: { header: [2], leftOut: [5] } };
    const after = (text: string): unknown => JSON.stringify(carriedOver(data, lines(text)));
    expect(after("t / a / 1 / 9 / 2 / sum")).to.equal('{"header":[2],"leftOut":[6]}');
    expect(after("a / 1 / 2 / sum")).to.equal('{"header":[1],"leftOut":[4]}');
    expect(after("t / a / 1 / 2 / sums")).to.equal('{"header":[2],"leftOut":[5]}');
    expect(after("t / a / 1 / 2")).to.equal('{"header":[2],"leftOut":[]}');
    expect(after("t / a / 1 / 7 / 8 / 9")).to.equal('{"header":[2],"leftOut":[]}');
    expect(after("b / 1 / 2 / 3 / 4")).to.equal("{}");
  });

  it("take rows as people list them", () => {
    expect(formatRanges(parseRanges(" 9 – 11; 3,7 8")!)).to.equal("3, 7-11");
    for (const text of ["x", "0", "5-3", "1.5", "-2", "1-99999999"]) {
      expect(parseRanges(text), text).to.equal(undefined);
    }
  });
});
