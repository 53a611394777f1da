using System.Text;

foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.ASCII, Encoding.Latin1 })
{
    var bytes = encoding.GetBytes("Zoë €");
    Console.WriteLine($"{Convert.ToHexString(bytes)} {Convert.ToBase64String(bytes)} {encoding.GetString(bytes)}");
}
Console.WriteLine(BitConverter.ToString(Convert.FromBase64String("AP8Q").Concat(Convert.FromHexString("aB")).ToArray()));
Console.WriteLine($"{BitConverter.ToString(BitConverter.GetBytes(-2))} {BitConverter.ToString(BitConverter.GetBytes(1.5))} {BitConverter.ToString(BitConverter.GetBytes(258L))}");
Console.WriteLine($"{BitConverter.ToUInt16([0, 1, 2], 1)} {BitConverter.ToInt64(BitConverter.GetBytes(-7L), 0)}");
try { Convert.FromBase64String("A"); }
catch (FormatException) { Console.WriteLine("not base 64"); }
try { Convert.FromHexString("xy"); }
catch (FormatException) { Console.WriteLine("not hex"); }
