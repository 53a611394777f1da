object[] all = [new Error(), new Sales.Doc(), new Buying.Doc()];
foreach (var each in all) Console.WriteLine(each.GetType().Name);

class Error { }
namespace Sales { class Doc { } }
namespace Buying { class Doc { } }
