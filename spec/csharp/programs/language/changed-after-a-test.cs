var door = new Door();
if (door.State == State.Open)
{
    door.Shut();
    Console.WriteLine(door.State == State.Shut);
}
if (door.Key == null)
{
    door.Lock();
    Console.WriteLine(door.Key.Length);
}
Console.WriteLine(new Door().Spare());
var phase = State.Open;
Action finish = () => phase = State.Shut;
finish();
Console.WriteLine(phase == State.Shut);

enum State { Open, Shut }
class Door
{
    public State State { get; private set; }
    public string Key { get; private set; }
    public void Shut() => State = State.Shut;
    public void Lock() => Cut();
    void Cut() => Key = "brass";
    public int Spare()
    {
        if (Key != null || State != State.Open) return 0;
        Key = "tin";
        State = State.Shut;
        return State == State.Shut ? Key.Length : -1;
    }
}
