// Edits last until they are reset: in the browser's storage if it takes them, else until a reload.
const kept = new Map<string, string | undefined>();

export function recall(key: string): string | undefined {
  if (kept.has(key)) return kept.get(key);
  try {
    return localStorage.getItem(`truelinq:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string | undefined): void {
  kept.set(key, value);
  try {
    localStorage.removeItem(`truelinq:${key}`);
    if (value !== undefined) localStorage.setItem(`truelinq:${key}`, value);
  } catch {
    // Storage is off or full.
  }
}
