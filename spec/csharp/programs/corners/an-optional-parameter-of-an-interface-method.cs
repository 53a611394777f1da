IRepo repo = new Repo();
Console.WriteLine(repo.Top().Count());
interface IRepo { IEnumerable<int> Top(int count = 3); }
class Repo : IRepo { public IEnumerable<int> Top(int count = 3) => Enumerable.Range(1, 9).Take(count); }
