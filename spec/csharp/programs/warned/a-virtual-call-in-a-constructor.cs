Console.WriteLine(new Csv().Header);
abstract class Report { public string Header { get; } protected Report() { Header = Build(); } protected abstract string Build(); }
class Csv : Report { readonly string _sep = ";"; protected override string Build() => "id" + _sep + "name"; }
