import { expectTypeOf } from "expect-type";
import { from } from "truelinq";
import { compose, field, pathOf, pathsFor, type Path, type ValueAt } from "truelinq/query";

interface Employee {
  name: string;
  "first name": string;
  hired: Date;
  address: { city: string; zip?: number };
  manager: Employee | null;
  reports: Employee[];
  position: [number, string];
  scores: Record<string, number>;
  extra: unknown;
  greet(): string;
}
declare const employees: Employee[];
declare const chosen: string;
const paths = pathsFor<Employee>();
const [one] = employees;

// A path has the type of its value.
expectTypeOf(paths.field("address.city")(one)).toEqualTypeOf<string>();
expectTypeOf(paths.field("address.city")(null)).toEqualTypeOf<string | undefined>();
expectTypeOf(paths.field("first name")(one)).toEqualTypeOf<string>();
expectTypeOf(paths.field((e) => e.hired)(one)).toEqualTypeOf<Date>();
expectTypeOf<ValueAt<Employee, "address.zip">>().toEqualTypeOf<number | undefined>();
expectTypeOf<ValueAt<Employee, "manager.name">>().toEqualTypeOf<string | undefined>();
expectTypeOf<ValueAt<Employee, "reports.reports.name">>().toEqualTypeOf<string[]>();
expectTypeOf<ValueAt<Employee, "reports.length">>().toEqualTypeOf<number>();
expectTypeOf<ValueAt<Employee, "name.length">>().toEqualTypeOf<number>();
expectTypeOf<ValueAt<Employee, "reports.0.name">>().toEqualTypeOf<string | undefined>();
expectTypeOf<ValueAt<Employee, "position.1">>().toEqualTypeOf<string>();
expectTypeOf(paths.field("scores.maths")(one)).toEqualTypeOf<number>();
expectTypeOf(paths.field("extra.any.thing")(one)).toBeUnknown();
expectTypeOf(paths.field(chosen)(one)).toBeUnknown();
expectTypeOf(field("any.thing")(one)).toBeUnknown();

// A recursive type is followed as far as the path goes.
expectTypeOf(
  paths.field("manager.manager.manager.manager.manager.manager.reports.0.hired")(one),
).toEqualTypeOf<Date | undefined>();
// @ts-expect-error a typo far down
paths.field("manager.manager.manager.manager.manager.nmae");

// @ts-expect-error a typo
paths.field("address.ctiy");
// @ts-expect-error a method is not data
paths.field("greet");
// @ts-expect-error a Date has no fields
paths.field("hired.getTime");
// @ts-expect-error a value of another type
paths.field("address.city").set(one, 5);

// An operator tells a field its row type.
expectTypeOf(from(employees).select(field("address.city")).toArray()).toEqualTypeOf<string[]>();
from(employees).orderBy(field("address.city")).thenBy(field(chosen));
// @ts-expect-error a typo
from(employees).orderBy(field("address.ctiy"));
// @ts-expect-error a typo
field<Employee>("address.ctiy");
// @ts-expect-error a typo
pathOf<Employee>((e) => e.address.ctiy);

const managerName = compose(
  (e: Employee) => e.manager,
  (manager) => manager.name,
);
expectTypeOf(managerName(one)).toEqualTypeOf<string | undefined>();
expectTypeOf(paths.compose("address", "city")(one)).toEqualTypeOf<string>();
expectTypeOf(paths.compose("address", (a) => a.city)(one)).toEqualTypeOf<string>();
expectTypeOf(paths.compose((e) => e.address, "city")(one)).toEqualTypeOf<string>();
// @ts-expect-error a typo in the inner path
paths.compose("address", "ctiy");

// Thirty links at each level would be 27,000 paths of three names.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Entity = { [K in `link${Digit}` | `other${Digit}`]: Entity } & {
  [K in `list${Digit}`]: Entity[];
} & { [K in `text${Digit}${0 | 1}`]: string };
export const far: Path<Entity> = "link0.list1.link2.link3.text40";
// @ts-expect-error a typo in the second name
export const second: Path<Entity> = "link0.txet40";
// @ts-expect-error a typo in a third name, below which nothing nests
export const third: Path<Employee> = "manager.address.ctiy";
pathsFor<Entity>().field("link0.link1.link2.link3.link4.link5.link6.link7.link8.text90");
