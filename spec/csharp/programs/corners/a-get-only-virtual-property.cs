Console.WriteLine(new Van().Kind);
Console.WriteLine(new Car().Kind);
class Car { public virtual string Kind { get; } public Car() { Kind = "car"; } }
class Van : Car { public override string Kind => "van"; }
