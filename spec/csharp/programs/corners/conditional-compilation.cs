#if DEBUG
Console.WriteLine("debug");
#endif
Console.WriteLine("ready");
