// The graph along which nulls are followed.

/** Something that is true of a place once it is true of any place that flows to it. */
export class Cell {
  isSet = false;
  readonly #targets: Cell[] = [];

  set(): this {
    const waiting: Cell[] = [this];
    for (const cell of waiting) {
      if (!cell.isSet) for (const target of cell.#targets) waiting.push(target);
      cell.isSet = true;
    }
    return this;
  }

  flowTo(target: Cell | undefined): void {
    if (!target) return;
    this.#targets.push(target);
    if (this.isSet) target.set();
  }
}

/** `isNull`: TypeScript is to be told. `doubt`: it may be a null string or hold one, told or not. */
export interface Flow {
  readonly isNull?: Cell;
  readonly doubt?: Cell;
}

export const CLEAN: Flow = {};

export function joined(flows: readonly Flow[]): Flow {
  const join = (cells: (Cell | undefined)[]): Cell | undefined => {
    const given = cells.filter((cell) => cell !== undefined);
    if (given.length <= 1) return given[0];
    const all = new Cell();
    for (const cell of given) cell.flowTo(all);
    return all;
  };
  return {
    isNull: join(flows.map(({ isNull }) => isNull)),
    doubt: join(flows.map(({ doubt }) => doubt)),
  };
}
