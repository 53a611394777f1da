import type { Emit, LibraryType } from "../../types/tables.js";
import { constants, run } from "../entries.js";

export const numberStyles: LibraryType = {
  name: "NumberStyles",
  typescript: "number",
  default: "0",
  isEnum: true,
  members: constants("NumberStyles", {
    None: 0,
    AllowLeadingWhite: 1,
    AllowTrailingWhite: 2,
    AllowLeadingSign: 4,
    Integer: 7,
    AllowDecimalPoint: 32,
    AllowThousands: 64,
    Number: 111,
    AllowExponent: 128,
    Float: 167,
    AllowCurrencySymbol: 256,
    Currency: 383,
    Any: 511,
    AllowHexSpecifier: 512,
    HexNumber: 515,
  }),
};

/** A `Parse` whose second argument is a style. The helpers read just the type's `usual` one. */
export function styled(emit: Emit, usual: string): Emit {
  return (call) => {
    if (call.args[1].member !== `NumberStyles.${usual}`) {
      call.context.warn(
        "The output takes no NumberStyles, and accepts what Parse accepts without them. Check signs, separators and currency in the text yourself.",
      );
    }
    return run(emit, call);
  };
}
