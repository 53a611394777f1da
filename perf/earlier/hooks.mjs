// Module hooks. In a file of the benchmark whose URL ends in "?earlier", and in those that it
// imports, "truelinq" is the earlier commit.
const MARK = "?earlier";

/** The text of the module that stands for each entry point. */
let entries;

export function initialize(data) {
  entries = data;
}

export async function resolve(specifier, context, nextResolve) {
  if (!context.parentURL?.endsWith(MARK)) return nextResolve(specifier, context);
  if (specifier in entries) {
    const url = `data:text/javascript,${encodeURIComponent(entries[specifier])}`;
    return { url, shortCircuit: true };
  }
  const resolved = await nextResolve(specifier, context);
  return specifier.startsWith(".") ? { ...resolved, url: resolved.url + MARK } : resolved;
}
