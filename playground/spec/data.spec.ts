import { expect } from "chai";
import { decode, readData } from "../src/data/read.js";
import { DataError } from "../src/data/reading.js";

const ROWS = [
  { name: "Zoë, Jr.", price: 1234.5 },
  { name: "Ben", price: -2 },
];

describe("the same rows are read from", () => {
  const forms = {
    "JSON with a byte-order mark": `\uFEFF${JSON.stringify(ROWS)}`,
    NDJSON: `${ROWS.map((row) => JSON.stringify(row)).join("\r\n\r\n")}\r\n`,
    "CSV with a byte-order mark and CRLF": '\uFEFFname,price\r\n"Zoë, Jr.",1234.5\r\nBen,-2\r\n',
    "CSV with every cell quoted": '"name","price"\r"Zoë, Jr.","1,234.50"\r"Ben","-2"',
    "CSV with semicolons and decimal commas": "name;price\nZoë, Jr.;1.234,5\nBen;-2",
    "CSV that names its separator": "sep=|\nname|price\nZoë, Jr.|1234.5\nBen|-2",
    "CSV with a title, and empty rows and columns":
      'Prices,,\n,,\nname,price,\n"Zoë, Jr.",1234.5,\n,,\nBen,-2,\n,,',
    "CSV with money": 'name,price\n"Zoë, Jr.","$1,234.50"\nBen,($2.00)',
    "CSV with spaces after its commas": 'name, price\n"Zoë, Jr.", 1234.5\nBen, -2',
    "CSV copied from Markdown, with a trailing minus":
      '```csv\nname,price\n"Zoë, Jr.",1234.5\nBen,2-\n```\n',
    TSV: "name\tprice\nZoë, Jr.\t1 234,5\nBen\t−2\n",
  };
  for (const [form, text] of Object.entries(forms)) {
    it(form, () => expect(readData(text).value).to.eql(ROWS));
  }

  it("a file in UTF-8, UTF-16 or Windows-1252", () => {
    const utf16 = (): Buffer => Buffer.from(`\uFEFF${forms.TSV}`, "utf16le");
    const latin = Buffer.from(forms["CSV that names its separator"], "latin1");
    for (const bytes of [Buffer.from(forms.TSV), utf16(), utf16().swap16(), latin]) {
      expect(readData(decode(bytes)).value).to.eql(ROWS);
    }
  });
});

describe("a column", () => {
  const cases: [cells: string[], values: unknown[], note?: string][] = [
    [["007", "12"], ["007", "12"], "because of 007"],
    [
      ["9007199254740993", "1"],
      ["9007199254740993", "1"],
    ],
    [
      ["+4712345678", "+4712345679"],
      ["+4712345678", "+4712345679"],
    ],
    [
      ["TRUE", "false", ""],
      [true, false, null],
    ],
    [["1", "", "N/A"], [1, null, null], "N/A is null"],
    [["1", "2", "three"], ["1", "2", "three"], "because of three"],
    [["1,234", "5"], ["1,234", "5"], "could be 1234 or 1.234"],
    [["1,234", "0,5"], [1.234, 0.5], "1,234 is 1.234"],
    [["$1", "€2"], ["$1", "€2"], "different ways"],
    [["12%", "1E+3%"], [12, 1000], "12% is 12"],
    [["1E10"], [1e10], "1E10 is 10000000000"],
    [["01/02/2024"], ["01/02/2024"], "do not sort by time"],
    [['"two\n""lines"""'], ['two\n"lines"']],
  ];
  for (const [cells, values, note] of cases) {
    it(`of ${JSON.stringify(cells)} is ${JSON.stringify(values)}`, () => {
      const { value, notes, doubts } = readData(
        `id\tcell\n${cells.map((cell) => `x\t${cell}`).join("\n")}`,
      );
      expect(value).to.eql(values.map((cell) => ({ id: "x", cell })));
      if (note) expect([...notes, doubts[0]?.question].join(" ")).to.include(note);
    });
  }

  it("is read as the others are, where its numbers could be read in two ways", () => {
    expect(readData("a;b\n1.234;0,5").value).to.eql([{ a: 1234, b: 0.5 }]);
    expect(readData("a,b\n1.234,x").value).to.eql([{ a: 1.234, b: "x" }]);
  });

  it("has a name of its own, whatever its heading", () => {
    const [row] = readData(",a,a,__proto__\n1,2,3,4").value as object[];
    expect(Object.entries(row).join(" ")).to.equal("column1,1 a,2 a_2,3 __proto__,4");
    expect(readData("1,2\n3,4").value).to.eql([
      { column1: 1, column2: 2 },
      { column1: 3, column2: 4 },
    ]);
  });
});

describe("doubtful data gets a note", () => {
  const cases = {
    "a,b\nx,1\nTotal,1": "Row 3 looks like a total",
    "a,b\nx,1\ny,2\nz": "Row 4 has too few cells",
    "a,b\nx,1\na,b": "Row 3 looks like a repeat of the header",
    "[9007199254740993]": "are rounded",
  };
  for (const [text, note] of Object.entries(cases)) {
    it(note, () => {
      const { notes, doubts } = readData(text);
      expect([...notes, doubts[0]?.question].join(" ")).to.include(note);
    });
  }
});

describe("bad data is refused", () => {
  const cases = {
    "{ people: [] }": "The data is not valid JSON",
    '{"a":1}\n\n{"a":': "Line 3 of the data is not valid JSON",
    "a,b\n1,2\n3,4,5\n6,7": "Row 3 of the data has 3 cells, but there are names for 2",
    'a,b\n1,2\n"3,4\n5,6': "Row 3 of the data has a stray quote",
    hello: "The data has no rows",
    "PK\u0003\u0004\0\0": "The data is not text",
    [`${"[".repeat(300)}${"]".repeat(300)}`]: "The data is nested too deeply",
  };
  for (const [text, title] of Object.entries(cases)) {
    it(title, () =>
      expect(() => readData(text))
        .to.throw(DataError)
        .with.property("title", title),
    );
  }
});
