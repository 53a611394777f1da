import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const CHECKOUT = folder("../../");
export const SITE = folder("../");
export const DIST = folder("../dist/");

/** The text of a file of the checkout. */
export const read = (file: string): string => readFileSync(CHECKOUT + file, "utf8");
