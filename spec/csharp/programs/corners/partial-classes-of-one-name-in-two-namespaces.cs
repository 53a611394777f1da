Console.WriteLine(new A.Rules().Limit() + " " + new B.Rules().Limit());
namespace A { partial class Rules { public int Limit() => 1; } } namespace B { partial class Rules { public int Limit() => 2; } }
