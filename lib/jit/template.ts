// The text of a loop. It is put together from the pieces in this file and from numbers alone:
// callbacks reach it as values.

/** A `where` or a `select`. */
export interface Step {
  readonly operator: "where" | "select";
  readonly callback: (element: never, index: number) => unknown;
  readonly takesIndex: boolean;
}

/** What a loop does with each result, and so what its `sink` is: a visitor, a total or an array. */
const ENDINGS = {
  visit: "if (sink(element) === true) return true;",
  add: "sink.add(element);",
  push: "sink.push(element);",
};

export type Ending = keyof typeof ENDINGS;

/** Names all that `loopText` depends on, in one line. */
export function shapeOf(steps: readonly Step[], ending: Ending): string {
  let shape: string = ending;
  for (const { operator, takesIndex } of steps) shape += ` ${operator}${takesIndex ? 2 : 1}`;
  return shape;
}

/** A function that does what `ArrayLoop` does. It needs `holds` and `collectionModified` in scope. */
export function loopText(steps: readonly Step[], ending: Ending): string {
  const declarations = steps.map(
    (_, at) => `const callback${at} = steps[${at}].callback; let index${at} = 0;`,
  );
  return `function (array, steps, sink) {
    ${declarations.join("\n")}
    const { length } = array;
    for (let index = 0; index < length; index++) {
      let element = array[index];
      steps: {
        ${steps.map(stepText).join("\n")}
        ${ENDINGS[ending]}
      }
      if (array.length !== length) throw collectionModified();
    }
    return false;
  }`;
}

function stepText({ operator, takesIndex }: Step, at: number): string {
  const call = takesIndex ? `callback${at}(element, index${at}++)` : `callback${at}(element)`;
  return operator === "where" ? `if (!holds(${call})) break steps;` : `element = ${call};`;
}
