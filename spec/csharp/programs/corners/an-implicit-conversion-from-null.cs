string none = null;
Label a = none;
Label b = "tea";
Console.WriteLine(a.Text + " " + b.Text);
Label c = null;
Console.WriteLine(c.Text);
struct Label { public string Text; public static implicit operator Label(string s) => new Label { Text = s ?? "(blank)" }; }
