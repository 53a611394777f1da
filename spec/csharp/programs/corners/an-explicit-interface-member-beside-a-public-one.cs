var p = new Payout(); Console.WriteLine(p.Amount() + " " + ((INet)p).Amount());
interface INet { int Amount(); } class Payout : INet { public int Amount() => 100; int INet.Amount() => 80; }
