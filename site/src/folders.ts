import { fileURLToPath } from "node:url";

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const CHECKOUT = folder("../../");
export const SITE = folder("../");
export const DIST = folder("../dist/");
