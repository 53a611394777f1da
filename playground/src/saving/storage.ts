// Edits and progress, in the browser's storage if it takes them, else until a reload.
// The keys are a stored format: each is `truelinq:` and one of these.
//   <lesson>/<example's number, or exercise's id>   the TypeScript, and with a suffix:
//     /csharp   the C#      /language   "csharp", if that ran last      /solved   "yes"
//   <lesson>/data
//   theme
const unsaved = new Map<string, string | undefined>();

export function recall(key: string): string | undefined {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return localStorage.getItem(`truelinq:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(`truelinq:${key}`);
    else localStorage.setItem(`truelinq:${key}`, value);
    unsaved.delete(key);
  } catch {
    // Storage is off or full. What it held before is still there.
    unsaved.set(key, value);
  }
}

/** Whether a reload would lose what `key` holds. */
export function isUnsaved(key: string): boolean {
  return unsaved.get(key) !== undefined;
}
