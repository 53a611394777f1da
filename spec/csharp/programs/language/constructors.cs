Console.WriteLine(new Account());
Console.WriteLine(new Account("Ada"));
Console.WriteLine(new Account("Bob", 5) { Note = "vip" });
Console.WriteLine(new Savings(3));
Console.WriteLine(new Savings());
Account made = new(balance: 2, owner: "Eve");
Console.WriteLine(made);

class Account
{
    private static int next = 1;
    private readonly int id = next++;
    private readonly string owner;
    private int balance;

    public Account() : this("nobody") { }
    public Account(string owner) : this(owner, 0) { Note = "empty"; }
    public Account(string owner, int balance)
    {
        this.owner = owner;
        if (balance == 0) return;
        Balance = balance;
    }

    public string? Note { get; set; }
    public int Balance { get => balance; set => balance = value * 100; }
    public override string ToString() => $"{id} {owner} {Balance} {Note}";
}

class Savings : Account
{
    public Savings() { }
    public Savings(int years) : base("saver", years) { }
}
