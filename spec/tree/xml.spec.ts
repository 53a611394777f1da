import { expect } from "chai";
import Decimal from "decimal.js";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { ArgumentError, InvalidOperationError } from "truelinq";
import { toXml, tree, TreeSelector } from "truelinq/tree";
import type { Loose } from "../support/rows.js";

const xmlOf = (root) => toXml(tree(root, (element) => element.children));

/** Throws unless `xml` is well-formed, namespaces included. Decodes the names. */
function parse(xml: string) {
  const parser = new SaxesParser({ xmlns: true });
  const open = [{ tag: "", value: "", children: [] }];
  const decode = (_, code) => String.fromCodePoint(parseInt(code, 16));
  parser.on("opentag", ({ name }) => {
    const element = {
      tag: name.replace(/_x([\dA-F]{8}|[\dA-F]{4})_/g, decode),
      value: "",
      children: [],
    };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on("text", (text) => (open.at(-1).value += text));
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}

const textOf = (value) => parse(xmlOf({ tag: "a", value })).value;

describe("toXml", () => {
  const selector = TreeSelector.of<Loose>()
    .add((c) => c.id)
    .add(
      (c) => c.account,
      (a) => a.addRange((x) => x.roles, { tag: "role" }),
    )
    .addCollection(
      (c) => c.orders,
      (o) => o.add((x) => x.total),
    );

  it("writes a selection, or any node of it", () => {
    const root = selector.select({ id: 1, account: { roles: ["a", "b"] }, orders: [{ total: 5 }] });
    const orders = "<orders><item><total>5</total></item></orders>";
    expect(toXml(root)).to.equal(
      `<root><id>1</id><account><role>a</role><role>b</role></account>${orders}</root>`,
    );
    expect(toXml(root.children().last())).to.equal(orders);
  });

  it("writes nothing of an object or a list in which the selector found nothing", () => {
    const root = selector.select({ account: { password: "secret", roles: [] }, orders: [] });
    expect(toXml(root)).to.equal("<root><id/><account/><orders/></root>");
  });

  it("is checked by a parser that refuses what is not well-formed", () => {
    for (const xml of ["<a b/>", "<a>&</a>", "<a>\0</a>", "<a:b/>", "<1/>", "<a>]]></a>"]) {
      expect(() => parse(xml), xml).to.throw();
    }
  });

  it("escapes markup, and encodes what a name cannot hold", () => {
    expect(xmlOf({ tag: "1 a:b", value: "<&]]>\r" })).to.equal(
      "<_x0031__x0020_a_x003A_b>&lt;&amp;]]&gt;&#13;</_x0031__x0020_a_x003A_b>",
    );
    const names = ["", "größe", "名前", "😀", "_x0020_"].map((tag) => xmlOf({ tag }));
    expect(names).to.eql(["<_/>", "<größe/>", "<名前/>", "<_x0001F600_/>", "<_x005F_x0020_/>"]);
  });

  it("encodes a letter that only the fifth edition of XML 1.0 allows in a name", () => {
    expect(xmlOf({ tag: "\u0132" })).to.equal("<_x0132_/>");
  });

  it("replaces only the characters that XML cannot hold", () => {
    expect(textOf("\0\x1b\ud800 \uffff\t\n\r\x85😀")).to.equal("��� �\t\n\r\x85😀");
  });

  it("is well-formed for every code unit, at the start of a tag, inside one and in text", () => {
    const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
    const tags = units.map((unit) => unit + unit);
    const { children } = parse(
      xmlOf({ tag: "a", value: units.join(""), children: tags.map((tag) => ({ tag })) }),
    );
    expect(children.filter(({ tag }, index) => tag !== tags[index])).to.eql([]);
  });

  it("gives a parser back the tags, text and shape of a random tree", () => {
    const unit = fc.constantFrom(..."<>&]\"' \r\n\t:_x0A-é😀", "_x0041_", "&amp;");
    const { element } = fc.letrec((tie) => ({
      element: fc.record({
        tag: fc.string({ unit, minLength: 1 }),
        value: fc.string({ unit }),
        children: fc.oneof(
          { maxDepth: 3 },
          fc.constant([]),
          fc.array(tie("element"), { maxLength: 3 }),
        ),
      }),
    }));
    const survives = (root) =>
      void expect(parse(xmlOf(root))).to.eql(JSON.parse(JSON.stringify(root)));
    fc.assert(fc.property(element, survives), { seed: 6 });
  });

  it("writes a value of any kind as text", () => {
    const cyclic: Loose = {};
    cyclic.self = cyclic;
    const loop = new Set();
    loop.add([loop]);
    const shared = [1];
    const cases = [
      [null, ""],
      [false, "false"],
      [10n, "10"],
      [Symbol("<"), "Symbol(<)"],
      [() => "source", ""],
      [new Date(0), "1970-01-01T00:00:00.000Z"],
      [new Date(NaN), "Invalid Date"],
      [new Decimal("0.10"), "0.1"],
      [[1, "<", 2n], '[1,"<","2"]'],
      [new Map([["a", new Set([1])]]), '[["a",[1]]]'],
      [Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
      [
        new (class {
          a = 1;
        })(),
        '{"a":1}',
      ],
      [{ toJSON: () => undefined }, ""],
      [cyclic, "[plain object]"],
      [loop, "[Set]"],
      [[shared, new Set([shared])], "[[1],[[1]]]"],
    ];
    expect(cases.map(([value]) => textOf(value))).to.eql(cases.map(([, text]) => text));
  });

  it("does not take a value that fails, or is too deep, for a cyclic one", () => {
    const failure = new TypeError("not loaded");
    const lazy = {
      get total() {
        throw failure;
      },
    };
    expect(() => xmlOf({ tag: "a", value: lazy })).to.throw(failure);
    const deep = Array.from({ length: 20_000 }).reduce((inner) => [inner], []);
    expect(() => xmlOf({ tag: "a", value: deep })).to.throw(InvalidOperationError, "500 objects");
  });

  it("writes a tree 100,000 deep", () => {
    const chain = tree({ tag: "a", value: null, n: 1 }, (e) =>
      e.n < 100_000 ? [{ ...e, n: e.n + 1 }] : null,
    );
    expect(toXml(chain) === `${"<a>".repeat(99_999)}<a/>${"</a>".repeat(99_999)}`).to.equal(true);
  });

  it("refuses what is no tree of tags and values", () => {
    expect(() => toXml({} as never)).to.throw(ArgumentError, "'node'");
    expect(() => toXml(tree(null, () => null))).to.throw(InvalidOperationError, "{ tag, value }");
  });
});
