Fee f = new Card(); Console.WriteLine(f.Of()); class Fee { public virtual int Of(int n = 1) => n; } class Card : Fee { public override int Of(int n = 2) => n * 10; }
