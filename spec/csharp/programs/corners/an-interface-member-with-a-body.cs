IFee f = new Basic(); Console.WriteLine(f.Total());
interface IFee { int Base { get; } int Total() => Base + 1; } class Basic : IFee { public int Base => 4; }
