/** By UTF-16 code unit, as `<` compares. */
export function compareOrdinal(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Upper case a character at a time, as .NET folds: "ß" is not "SS", and "ı" is not "I". */
export function foldCase(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toUpperCase();
  return text.replace(/[^ıſ]/gu, (character) => {
    const cases = [character.toUpperCase(), character.toLowerCase()];
    const folded = cases.find((other) => other.length === character.length) ?? character;
    // Here, unlike in the ordinal order, .NET puts a surrogate pair above every single unit.
    return folded.length > 1 ? "\uffff" + folded : folded;
  });
}
