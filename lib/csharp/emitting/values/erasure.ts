// Types do not exist at run time. An enum in an `object` is a number there, and a `char` in a `T` is
// a string. This file finds where a program depends on the difference.
import type { Located } from "../../diagnostics.js";
import { contains } from "../../types/algebra.js";
import { type Declaration, declarationIn } from "../../types/declaration.js";
import type { Value } from "../../types/tables.js";
import {
  describe,
  is,
  isInteger,
  isNumber,
  nonNull,
  partsOf,
  type Type,
} from "../../types/type.js";
import type { Site } from "../state/site.js";
import { slotOf } from "./type-syntax.js";

export type Operation = "text" | "order" | "equality" | "default";

const OBJECT_SLOT = "object";

function factAbout({ node }: Declaration, topic: "class" | "text"): string {
  return `${topic} ${node.name} ${node.start}`;
}

/** A record that is tested for its type cannot be a plain object. */
export function requireClass(site: Site, declaration: Declaration): void {
  site.pass.findings.add(factAbout(declaration, "class"));
}

export function needsClass(site: Site, declaration: Declaration): boolean {
  return site.pass.findings.has(factAbout(declaration, "class"));
}

export function isPrinted(site: Site, declaration: Declaration): boolean {
  return site.pass.findings.has(factAbout(declaration, "text"));
}

function requireText(site: Site, type: Type): void {
  const declaration = declarationIn(type);
  if (!declaration) {
    for (const part of partsOf(type)) requireText(site, part);
    return;
  }
  if (!site.pass.findings.add(factAbout(declaration, "text"))) return;
  requireClass(site, declaration);
  const relatives = [...declaration.lineage, ...declaration.derived].map((other) => other.type);
  const printed = declaration.isRecord ? declaration.fields.map((field) => field.type) : [];
  for (const other of [...relatives, ...printed]) requireText(site, other);
}

function slotFor(type: Type): string | undefined {
  if (type.kind === "parameter" && type.owner) return slotOf(type.owner, type.name);
  return is(type, "object") ? OBJECT_SLOT : undefined;
}

/** Gives whether the use is new. */
function addUse(site: Site, slot: string, use: string): boolean {
  const { runTimeUses } = site.pass;
  const uses = runTimeUses.get(slot) ?? new Set();
  const isNew = !uses.has(use);
  runTimeUses.set(slot, uses.add(use));
  return isNew;
}

export function leaveToRunTime(site: Site, at: Located, given: Type, operation: Operation): void {
  const type = nonNull(given);
  const slot = slotFor(type);
  if (slot !== undefined) addUse(site, slot, operation);
  else if (operation === "text") {
    requireText(site, type);
    if (declarationIn(type)?.isAmbient) {
      site.warn(
        at,
        `${describe(type)} is declared elsewhere, so its text may differ from .NET's. Print its members.`,
      );
    }
  }
}

/** Notes that a value is put in an `object`. */
export function box(site: Site, { start }: Located, value: Value): void {
  const type = nonNull(value.type);
  if (is(type, "object") || type.kind === "null" || type.kind === "unknown") return;
  site.pass.erasures.push({ start, slot: OBJECT_SLOT, type });
  if (site.catalog.isValueType(type)) site.pass.findings.add("boxed value");
  const { constant } = value;
  const looksWhole = typeof constant !== "number" || Number.isInteger(constant);
  if (isNumber(type) || site.catalog.isEnum(type)) {
    site.pass.findings.add(`boxed ${looksWhole ? "whole" : "fractional"} ${describe(type)}`);
    if (site.catalog.isEnum(type)) site.pass.findings.add("boxed enum");
  }
  if (is(type, "string") && (typeof constant !== "string" || constant.length === 1)) {
    site.pass.findings.add("boxed short string");
  }
  if (is(type, "char", "Guid")) site.pass.findings.add(`boxed ${describe(type)}`);
  if (type.kind === "tuple" || type.kind === "array" || is(type, "List")) {
    site.pass.findings.add(`boxed array ${describe(type)}`);
    site.pass.erasures.push({ start, slot: "array", type });
  }
}

const NUMBERS = "int long double float uint ulong short ushort byte sbyte".split(" ");

/** Whether the program boxes whole numbers of another type, and this type only with a fraction. */
export function isToldByFraction(site: Site, type: Type): boolean {
  const { findings } = site.pass;
  const name = describe(type);
  const hasOthers = NUMBERS.some((other) => other !== name && findings.has(`boxed whole ${other}`));
  return is(type, "double", "float") && hasOthers && !findings.has(`boxed whole ${name}`);
}

/** A type that the program boxes, and that a test for `type` would let through. */
export function lookalikeOf(site: Site, type: Type): string | undefined {
  const { findings } = site.pass;
  const name = describe(type);
  if (is(type, "char")) return findings.has("boxed short string") ? "string" : undefined;
  if (is(type, "string")) return ["char", "Guid"].find((other) => findings.has(`boxed ${other}`));
  const isEnum = site.catalog.isEnum(type);
  if (!isNumber(type) && !isEnum) {
    if (type.kind === "array" || is(type, "List")) addUse(site, "array", name);
    return undefined;
  }
  const forms =
    isInteger(type) || isEnum
      ? ["whole"]
      : isToldByFraction(site, type)
        ? ["fractional"]
        : ["whole", "fractional"];
  const other = NUMBERS.find(
    (n) => n !== name && forms.some((form) => findings.has(`boxed ${form} ${n}`)),
  );
  return (
    other ?? (!isEnum && forms.includes("whole") && findings.has("boxed enum") ? "enum" : undefined)
  );
}

function isCollection(site: Site, type: Type): boolean {
  return !is(type, "string") && !declarationIn(type) && site.catalog.elementOf(type) !== undefined;
}

function isLost(site: Site, type: Type, operation: string, slot: string): boolean {
  const { catalog } = site;
  switch (operation) {
    case "text":
      return (
        catalog.isEnum(type) ||
        isCollection(site, type) ||
        ["tuple", "anonymous"].includes(type.kind) ||
        is(type, "float", "KeyValuePair", "DateOnly")
      );
    case "order":
      return contains(type, (part) => is(part, "char"));
    case "equality":
      return (
        type.kind === "array" ||
        is(type, "List") ||
        (slot === OBJECT_SLOT &&
          (catalog.isEnum(type) || is(type, "char", "long", "double", "float")))
      );
    case "default":
      return catalog.isValueType(type);
    default:
      return operation !== describe(type);
  }
}

/** At the end of a pass: warns wherever a type was erased that is then needed. */
export function checkErasures(site: Site): void {
  const { erasures, runTimeUses } = site.pass;
  const usesOf = (slot: string): string[] => [...(runTimeUses.get(slot) ?? [])];
  const handedOn = erasures.filter(({ type }) => slotFor(nonNull(type)) !== undefined);
  for (let isGrowing = true; isGrowing;) {
    const added = handedOn.flatMap(({ slot, type }) =>
      usesOf(slot).map((use) => addUse(site, slotFor(nonNull(type))!, use)),
    );
    isGrowing = added.includes(true);
  }
  for (const erasure of erasures) {
    const { slot } = erasure;
    for (const use of usesOf(slot)) {
      const type =
        use === "default" && erasure.type.kind === "nullable" ? undefined : nonNull(erasure.type);
      if (!type) continue;
      if (use === "text") requireText(site, type);
      if (!isLost(site, type, use, slot)) continue;
      const place = slot.includes(" ") ? `the type parameter ${slot.split(" ")[1]}` : "an object";
      const need = slot === "array" ? `test for ${use}` : use;
      site.warn(
        erasure,
        `Held in ${place}, ${describe(type)} cannot be told at run time, so its ${need} may differ from .NET's. Use the type itself there.`,
      );
    }
  }
}
