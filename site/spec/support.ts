import { readdirSync, readFileSync } from "node:fs";
import { parse } from "node-html-parser";
import { serve } from "../../playground/server.js";
import { DIST, SITE } from "../src/folders.js";

/** The address of every page of the built site, but for the playground's. */
export const allPages = () =>
  readdirSync(DIST, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name.endsWith(".html") && !name.startsWith("playground"));

export const mainOf = (path: string) =>
  parse(readFileSync(DIST + path, "utf8")).querySelector("main")!;

/** Serves the built site under a sub-path. */
export async function serveSite() {
  const { server, address } = await serve(0, SITE);
  return { server, root: `${address}dist/` };
}
