using System.Buffers.Binary;
using System.Numerics;

int[] numbers = [1, 2, 3, 4, 5];
var middle = numbers.AsSpan(1, 3);
middle[0] += 18;
middle[1..].Reverse();
Console.WriteLine($"{string.Join(",", numbers)} {middle.Length} {middle[^1]} {middle.IndexOf(4)} {Sums.Of(middle)} {Sums.Of(numbers)}");
numbers.AsSpan(0, 4).CopyTo(numbers.AsSpan(1));
middle.Slice(2).Clear();
Console.WriteLine($"{string.Join(",", numbers)} {numbers.AsSpan().TryCopyTo(middle)} {middle.SequenceEqual([1, 20, 0])}");
try { middle[3] = 0; }
catch (IndexOutOfRangeException) { Console.WriteLine("outside"); }
try { middle.Slice(2, 2); }
catch (ArgumentOutOfRangeException) { Console.WriteLine("too long"); }

Span<byte> bytes = stackalloc byte[6];
bytes.Fill(9);
BinaryPrimitives.WriteUInt32BigEndian(bytes[1..], BitOperations.RotateLeft(0x80000001, 4));
Console.WriteLine($"{Convert.ToHexString(bytes.ToArray())} {BinaryPrimitives.ReadInt16LittleEndian(bytes[4..])}");

var line = " Width=42 ".AsSpan().Trim();
var name = line[..line.IndexOf('=')];
Console.WriteLine($"{name} {int.Parse(line.Slice(6)) + 1} {name.StartsWith("Wi")} {name.Equals("WIDTH", StringComparison.OrdinalIgnoreCase)} {Sums.Count("abc")}");
Console.WriteLine(string.Join(",", new ArraySegment<int>(numbers, 1, 2)));
Console.WriteLine($"{((string?)null).AsSpan() == null} {"".AsSpan() == null} {middle != null} {middle == numbers.AsSpan(1, 3)}");

var buffer = numbers.Length < 9 ? stackalloc int[5] : new int[9];
numbers.CopyTo(buffer);
var rented = System.Buffers.ArrayPool<byte>.Shared.Rent(16);
new Random(3).NextBytes(rented);
Console.WriteLine($"{buffer.Slice(1).IndexOfAny([3, 0])} {rented[0]} {rented[15]}");

static class Sums
{
    public static int Of(ReadOnlySpan<int> values)
    {
        var sum = 0;
        foreach (var value in values) sum += value;
        return sum;
    }

    public static int Count(string text) => Count(text.AsSpan(1));
    public static int Count(ReadOnlySpan<char> text) => text.Length;
}
