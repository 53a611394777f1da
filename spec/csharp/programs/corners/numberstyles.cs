using System.Globalization;
Console.WriteLine(double.TryParse("1,5", NumberStyles.Float, CultureInfo.InvariantCulture, out var d));
