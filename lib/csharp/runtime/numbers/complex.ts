import { formatDouble } from "./format.js";

/** .NET's `System.Numerics.Complex`. */
export class Complex {
  constructor(
    readonly real = 0,
    readonly imaginary = 0,
  ) {}

  static fromPolar(magnitude: number, phase: number): Complex {
    return new Complex(magnitude * Math.cos(phase), magnitude * Math.sin(phase));
  }

  get magnitude(): number {
    return Math.hypot(this.real, this.imaginary);
  }

  get phase(): number {
    return Math.atan2(this.imaginary, this.real);
  }

  plus({ real, imaginary }: Complex): Complex {
    return new Complex(this.real + real, this.imaginary + imaginary);
  }

  minus({ real, imaginary }: Complex): Complex {
    return new Complex(this.real - real, this.imaginary - imaginary);
  }

  times({ real, imaginary }: Complex): Complex {
    return new Complex(
      this.real * real - this.imaginary * imaginary,
      this.imaginary * real + this.real * imaginary,
    );
  }

  /** By Smith's method, which scales by the larger part so that nothing overflows. */
  div({ real, imaginary }: Complex): Complex {
    const [a, b] = [this.real, this.imaginary];
    if (Math.abs(imaginary) < Math.abs(real)) {
      const ratio = imaginary / real;
      const scale = real + imaginary * ratio;
      return new Complex((a + b * ratio) / scale, (b - a * ratio) / scale);
    }
    const ratio = real / imaginary;
    const scale = imaginary + real * ratio;
    return new Complex((b + a * ratio) / scale, (b * ratio - a) / scale);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Complex && this.real === other.real && this.imaginary === other.imaginary
    );
  }

  toString(format?: string): string {
    return `<${formatDouble(this.real, format)}; ${formatDouble(this.imaginary, format)}>`;
  }
}
