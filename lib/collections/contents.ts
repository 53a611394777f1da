/**
 * Names a getter for a collection's contents. To print a difference, Jest makes a copy that is no
 * `Map` or `Set` and calls its `toJSON`. All that such a copy keeps is what the getters gave.
 */
export const CONTENTS: unique symbol = Symbol("contents");
