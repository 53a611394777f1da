Console.WriteLine($"{Convert.ToInt32(2.5)} {Convert.ToInt32(3.5)} {Convert.ToInt32(-0.4)} {Convert.ToInt32("12")} {Convert.ToInt32('1')} {Convert.ToInt32(true)} {Convert.ToInt32(2.5m)}");
Console.WriteLine($"{Convert.ToString(10, 2)} {Convert.ToString(-1, 16)} {Convert.ToString(-1L, 16)} {Convert.ToString(64, 8)} {Convert.ToString(1e21)}");
Console.WriteLine($"{Convert.ToInt32("1010", 2)} {Convert.ToInt32("FFFFFFFF", 16)} {Convert.ToInt64("FFFFFFFF", 16)}");
Console.WriteLine($"{Convert.ToDouble("1.5")} {Convert.ToDouble(3)} {Convert.ToChar(65)} {Convert.ToBoolean(0)} {Convert.ToBoolean("true")} {Convert.ToDecimal(0.1 + 0.2):F20}");
try { Convert.ToByte(256); }
catch (OverflowException e) { Console.WriteLine(e.Message); }
