Console.WriteLine(MathF.Round(1.15f, 1));
