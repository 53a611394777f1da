object[] boxed = [3, 14, 15];
Console.WriteLine((from int n in boxed select n / 2).Sum());

Animal[] animals = [new Dog { Name = "Rex", Tricks = 3 }, new Dog { Name = "Fly", Tricks = 8 }];
Console.WriteLine(string.Join(" ", from Dog dog in animals where dog.Tricks > 5 select dog.Name));

var pairs = from string word in new[] { "to", "sea" } join int n in boxed on word.Length equals n select word;
Console.WriteLine(pairs.Single());

class Animal { public string Name { get; set; } = ""; }
class Dog : Animal { public int Tricks { get; set; } }
