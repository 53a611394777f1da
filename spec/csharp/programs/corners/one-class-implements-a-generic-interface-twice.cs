var h = new Stock();
IHandler<Paid> onPaid = h; IHandler<Cancelled> onCancelled = h;
onPaid.Handle(new Paid(3)); onCancelled.Handle(new Cancelled(3));
Console.WriteLine(h.Units);
record Paid(int Units);
record Cancelled(int Units);
interface IHandler<T> { void Handle(T e); }
class Stock : IHandler<Paid>, IHandler<Cancelled> {
  public int Units = 10;
  public void Handle(Paid e) => Units -= e.Units;
  public void Handle(Cancelled e) => Units += e.Units;
}
