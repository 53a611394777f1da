import { expectTypeOf } from "expect-type";
import { StringComparer, type Enumerable } from "truelinq";
import { flatten, toXml, tree, treeFromRows, TreeSelector, type TreeNode } from "truelinq/tree";

interface Folder {
  name: string;
  parentName: string | null;
  folders?: Folder[];
}
declare const folder: Folder;

const root = tree(folder, (f) => f.folders, {
  key: (f) => f.name,
  comparer: StringComparer.ordinal,
});
expectTypeOf(root).toEqualTypeOf<TreeNode<Folder>>();
expectTypeOf(root.parent).toEqualTypeOf<TreeNode<Folder> | undefined>();
expectTypeOf(root.descendants("level").first().leaves()).toEqualTypeOf<
  Enumerable<TreeNode<Folder>>
>();
expectTypeOf(tree(1, (n) => [n + 1]).value).toEqualTypeOf<number>();
expectTypeOf(flatten([folder], (f) => f.folders, { order: "post" })).toEqualTypeOf<
  Enumerable<Folder>
>();
expectTypeOf(
  treeFromRows(
    [folder],
    (f) => f.name,
    (f) => f.parentName,
  ),
).toEqualTypeOf<TreeNode<Folder>[]>();
export const wider: TreeNode<{ name: string }> = root;
// @ts-expect-error there is no such order
root.descendants("breadth");
// prettier-ignore
// @ts-expect-error a parent's id must be of the type of an id
treeFromRows([folder], (f) => f.name, (f) => f.name.length);
// @ts-expect-error a folder has no tag
toXml(root);

interface Customer {
  id: number;
  address: { city: string; country: string } | null;
  orders?: readonly { date: Date; lines: Set<{ sku: string }> }[];
}
declare const customer: Customer;

const selector = TreeSelector.of<Customer>()
  .add((c) => c.id)
  .add(
    (c) => c.address,
    (a) => a.add((x) => expectTypeOf(x.city).toEqualTypeOf<string>()),
  )
  .add((c) => c.address, { tag: "home", children: (a) => a.add((x) => x.country) })
  .addCollection(
    (c) => c.orders,
    (o) =>
      o.addRange(
        (x) => x.lines,
        (l) => l.add((x) => expectTypeOf(x).toEqualTypeOf<{ sku: string }>()),
      ),
  )
  .addCollection((c) => c.orders, { itemTag: "order", children: (o) => o.add((x) => x.date) });
expectTypeOf(selector).toEqualTypeOf<TreeSelector<Customer>>();
expectTypeOf(selector.select(customer).value).toEqualTypeOf<{
  readonly tag: string;
  readonly value: unknown;
}>();
expectTypeOf(selector.pick(customer).address?.city).toEqualTypeOf<string | undefined>();
expectTypeOf(selector.pick(customer).orders?.[0].date).toEqualTypeOf<Date | undefined>();
toXml(selector.select(customer));
// prettier-ignore
// @ts-expect-error an address has no such property
selector.add((c) => c.address, (a) => a.add((x) => x.town));
// @ts-expect-error a number is no list
selector.addRange((c) => c.id);
// prettier-ignore
// @ts-expect-error the children function must return its selector
selector.add((c) => c.address, (a) => void a.add((x) => x.city));
// @ts-expect-error a folder is no customer
selector.select(folder);
// @ts-expect-error a pruned copy may lack any property
export const whole: Customer = selector.pick(customer);
