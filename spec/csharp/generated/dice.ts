import { Random } from "../../dotnet/generator/random.js";

/** The seeded choices of one program. */
export class Dice extends Random {
  #names = 0;

  several<T>(least: number, most: number, make: (index: number) => T): T[] {
    return this.times(this.between(least, most), make);
  }

  /** A name that no earlier call gave. */
  name(stem: string): string {
    return `${stem}${this.#names++}`;
  }
}
