/** The longest source, in UTF-16 code units. */
export const MAX_LENGTH = 2_000_000;

/** How deep brackets of all kinds may nest. */
export const MAX_NESTING = 100;

/**
 * How deep the syntax tree may be. Each link of a chain (`a + b + c`, `else if`, a query's clauses)
 * is a level, and a method call two. Every stage recurses on the tree, so this bounds the stack.
 */
export const MAX_DEPTH = 500;
