var till = new Till();
till.Sales = 4;
Console.WriteLine(till.Sales);
class Ledger { int n; public virtual int Sales { get => n; set => n = value; } }
class Till : Ledger { public override int Sales { set => base.Sales = value * 2; } }
