// Reads the path of a field: `address/city`.
import { quote } from "../../paths/segments.js";
import { unsupported } from "../request/place.js";
import type { Scanner } from "./scanner.js";
import type { Path } from "./tree.js";

/** Also what is refused by name: `$ref`, an annotation, or a name with its namespace. */
const SEGMENT = String.raw`[$@]?[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}\p{Cf}.]*`;
const PATH = new RegExp(`${SEGMENT}(?:/${SEGMENT}){0,64}`, "uy");

export function parsePath(scanner: Scanner, what = "a field"): Path {
  const at = scanner.place;
  const names = scanner.match(PATH)?.[0].split("/");
  if (!names) throw scanner.expected(what);
  for (const [index, name] of names.entries()) {
    if (name.startsWith("@")) throw unsupported(at, `The annotation ${quote(name)}`);
    if (name.includes(".")) {
      const hint = 'The names in a path have "/" between them.';
      throw unsupported(at, `The qualified name ${quote(name)}`, hint);
    }
    const isKnown = index === 0 ? name === "$it" : name === "$count" && index === names.length - 1;
    if (name.startsWith("$") && !isKnown) throw unsupported(at, `${quote(name)} in a path`);
  }
  if (names.join() === "$it") throw unsupported(at, '"$it" without a field');
  if (scanner.sees("/*")) throw unsupported(scanner.place, '"*" in a path', "Name each field.");
  return { kind: "path", at, names };
}
