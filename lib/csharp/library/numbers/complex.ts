import type { LibraryType } from "../contract.js";
import { all, each, sameNames } from "../entries.js";

const OPERATIONS = [
  ["+", "Add", "plus"],
  ["-", "Subtract", "minus"],
  ["*", "Multiply", "times"],
  ["/", "Divide", "div"],
];
const PAIR = "(Complex left, Complex right)";

export const complexType: LibraryType = {
  name: "Complex",
  bases: ["IEquatable<Complex>"],
  typescript: "@Complex",
  default: "new @Complex()",
  test: "$this instanceof @Complex",
  members: {
    ...all(
      ["new(double real, double imaginary)", "implicit operator Complex(double value)"],
      "new @Complex($args)",
    ),
    ...all(["new()", "static Complex Zero"], "new @Complex()"),
    "static Complex One": "new @Complex(1)",
    "static Complex ImaginaryOne": "new @Complex(0, 1)",
    "static Complex FromPolarCoordinates(double magnitude, double phase)":
      "@Complex.fromPolar($0, $1)",
    ...sameNames(["double Real", "double Imaginary", "double Magnitude", "double Phase"]),
    ...sameNames(["bool Equals(Complex value)", "string ToString(string? format = default)"]),
    ...each(OPERATIONS, ([symbol, name, method]) =>
      all(
        [`Complex operator ${symbol}${PAIR}`, `static Complex ${name}${PAIR}`],
        `$0.${method}($1)`,
      ),
    ),
    "Complex operator -(Complex value)": "new @Complex(-$0.real, -$0.imaginary)",
    [`bool operator ==${PAIR}`]: "$0.equals($1)",
    [`bool operator !=${PAIR}`]: "!$0.equals($1)",
    "static double Abs(Complex value)": "$0.magnitude",
    "static Complex Conjugate(Complex value)": "new @Complex($0.real, -$0.imaginary)",
    "static Complex Exp(Complex value)": "@Complex.fromPolar(Math.exp($0.real), $0.imaginary)",
  },
};
