export type { SelectedValue } from "./expansion.js";
export { treeFromRows } from "./from-rows.js";
export type { Picked } from "./pick.js";
export type { Children, TreeOptions } from "./shape.js";
export { flatten, tree, TreeNode } from "./tree-node.js";
export { TreeSelector, type ChildSelector, type PartOptions } from "./tree-selector.js";
export type { TreeOrder } from "./walks.js";
export { toXml } from "./xml.js";
