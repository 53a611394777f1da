import { expect } from "chai";
import { ArgumentError } from "truelinq";
import { Query } from "truelinq/query";

const listed = Query.of({
  allow: ["lastName", "age", "first name", "desc", "job.title", "id", "ID"],
});
const open = Query.of({ allow: "*" });

function keysOf(query: Query<unknown>): string[] {
  return (query.toJSON().orderBy ?? []).map(({ path, direction }) => `${path}:${direction}`);
}

describe("sort text", () => {
  for (const text of [
    "lastName, age desc",
    "lastName,-age",
    "  LASTNAME   ASC ,\tAge\nDesc ",
    "+lastname , - age",
    "lastName ascending, age descending",
  ]) {
    it(`reads ${JSON.stringify(text)}`, () => {
      expect(keysOf(listed.sortBy(text))).to.eql(["lastName:asc", "age:desc"]);
    });
  }

  it("reads listed names with spaces, dotted paths, and a field called desc", () => {
    const keys = keysOf(listed.sortBy("First Name desc, JOB.title, desc"));
    expect(keys).to.eql(["first name:desc", "job.title:asc", "desc:asc"]);
  });

  it("takes any character of a name after a backslash", () => {
    const keys = keysOf(open.sortBy("job\\ desc, a\\.b\\,c desc, größe-2"));
    expect(keys).to.eql(["job desc:asc", "a\\.b,c:desc", "größe-2:asc"]);
  });

  it("prefers the exact spelling, and refuses one that fits two names", () => {
    expect(keysOf(listed.sortBy("ID,id"))).to.eql(["ID:asc", "id:asc"]);
    expect(() => listed.sortBy("Id")).to.throw(ArgumentError, '"Id" is unknown');
  });

  it("changes nothing when it is empty", () => {
    for (const text of ["", "  ", null, undefined]) {
      expect(keysOf(listed.orderBy("age").sortBy(text))).to.eql(["age:asc"]);
    }
  });

  it("sets the primary key, and can be followed by thenBy", () => {
    const query = listed.orderBy("id").sortBy("age").thenBy("lastName");
    expect(keysOf(query)).to.eql(["age:asc", "lastName:asc", "id:asc"]);
  });

  it("names an unknown field, its position and the allowed fields", () => {
    expect(() => listed.sortBy("age, salary desc"))
      .to.throw(ArgumentError)
      .that.includes({
        paramName: "text",
        message:
          'At position 5 of "age, salary desc": The field "salary" is unknown or not allowed. ' +
          "(Parameter 'text') Allowed fields: lastName, age, first name, desc, job.title, id, ID.",
      });
  });
});

describe("malformed text", () => {
  const faults: ["sortBy" | "selectFields", string, number, string][] = [
    ["sortBy", "a,,b", 2, 'Expected a field name, but found ","'],
    ["sortBy", "a,", 2, "Expected a field name, but found the end"],
    ["sortBy", "--a", 1, "Expected a field name"],
    ["sortBy", "a.", 2, "Expected a field name"],
    ["sortBy", "a(b)", 1, "Expected a comma"],
    ["sortBy", "a\\", 1, "Expected a comma"],
    ["sortBy", "-a desc", 3, "A key has a sign or a direction"],
    ["sortBy", "age dsc", 3, 'Unexpected " dsc"'],
    ["sortBy", "b, age:desc", 6, 'Unexpected ":desc"'],
    ["sortBy", "a.__proto__", 2, 'The name "__proto__" is refused'],
    ["sortBy", "c\\onstructor", 0, 'The name "constructor" is refused'],
    ["selectFields", "a(b", 3, 'Expected a comma or ")"'],
    ["selectFields", "a)", 1, "Expected a comma"],
    ["selectFields", "a()", 2, "Expected a field name"],
    ["selectFields", "-*", 1, "Expected a field name"],
    ["selectFields", "*.a", 1, "Expected a comma"],
    ["selectFields", "-a(-b)", 3, "Expected a field name"],
    ["selectFields", "a b", 1, 'Unexpected " b"'],
    ["selectFields", "a(prototype)", 2, 'The name "prototype" is refused'],
  ];
  for (const [method, text, position, problem] of faults) {
    it(`is refused at position ${position} of ${method}("${text}")`, () => {
      const message = `At position ${position} of ${JSON.stringify(text)}: ${problem}`;
      expect(() => open[method](text)).to.throw(ArgumentError, message);
    });
  }

  it("is refused when it is not text, as a repeated URL parameter is not", () => {
    expect(() => open.sortBy(["a", "b"] as never)).to.throw(ArgumentError, "Expected a string");
  });

  it("is quoted on one line and cut short", () => {
    expect(() => open.sortBy(`a\n${"b".repeat(500)}`))
      .to.throw(ArgumentError)
      .with.property("message")
      .that.matches(/^.{1,300}$/);
  });
});
