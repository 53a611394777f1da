Console.WriteLine(Sales.Tax.Rate() + " " + Buying.Tax.Rate()); Console.WriteLine(new Sales.Doc().Total() + " " + new Buying.Doc().Total());
namespace Sales { static class Tax { public static int Rate() => 25; } class Doc { public int Total() => Tax.Rate(); } }
namespace Buying { static class Tax { public static int Rate() => 12; } class Doc { public int Total() => Tax.Rate(); } }
