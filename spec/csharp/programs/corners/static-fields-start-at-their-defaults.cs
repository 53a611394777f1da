var a = new Order(); var b = new Order();
Console.WriteLine(Order.Blank.Id + " " + a.Id + " " + b.Id);
class Order { public static readonly Order Blank = new Order(); static int made; public int Id = ++made; }
