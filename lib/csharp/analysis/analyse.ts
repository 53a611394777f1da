// The second stage. Each analysis reads symbols and the bound tree once, and changes neither.
import type { Catalog } from "../bound/catalog.js";
import type { BoundProgram } from "../bound/program.js";
import { Hierarchy } from "./hierarchy.js";
import { LoadOrder } from "./load-order.js";
import { MemberNames } from "./member-names.js";
import { Narrowing } from "./narrowing.js";
import { NullFlow } from "./null-flow.js";
import { Overflow } from "./overflow.js";
import { Purity } from "./purity.js";
import { Ranges } from "./ranges.js";
import { Reified } from "./reified.js";
import { Shapes } from "./shapes.js";
import { Usage } from "./usage.js";

export interface Analyses {
  readonly hierarchy: Hierarchy;
  readonly reified: Reified;
  readonly usage: Usage;
  readonly purity: Purity;
  readonly ranges: Ranges;
  readonly narrowing: Narrowing;
  readonly nulls: NullFlow;
  readonly overflow: Overflow;
  readonly shapes: Shapes;
  readonly keys: MemberNames;
  readonly loading: LoadOrder;
}

export function analyse(program: BoundProgram, catalog: Catalog, keepNames: boolean): Analyses {
  const hierarchy = new Hierarchy(program);
  const reified = new Reified(hierarchy);
  const usage = new Usage(hierarchy, catalog, reified);
  const purity = new Purity(hierarchy, usage);
  const ranges = new Ranges(purity);
  const shapes = new Shapes(hierarchy, usage, catalog);
  return {
    hierarchy,
    reified,
    usage,
    purity,
    ranges,
    narrowing: new Narrowing(usage),
    nulls: new NullFlow(hierarchy, catalog, ranges),
    overflow: new Overflow(usage),
    shapes,
    keys: new MemberNames(hierarchy, shapes, catalog, keepNames),
    loading: new LoadOrder(purity),
  };
}
