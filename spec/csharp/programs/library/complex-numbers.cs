using System.Numerics;

var (a, b) = (new Complex(3, 4), new Complex(1, -2));
Console.WriteLine($"{a + b} {a - b} {a * b} {a / b} {a / new Complex(2, 1)} {-a} {a * 2} {Complex.Conjugate(a)}");
Console.WriteLine($"{a.Magnitude} {a.Phase:F6} {a == b} {a.Equals(new Complex(3, 4))} {Complex.FromPolarCoordinates(2, 1).Real:F6} {Complex.ImaginaryOne * Complex.ImaginaryOne}");
