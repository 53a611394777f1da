var rights = Rights.Read;
Console.WriteLine(rights.HasFlag(Rights.Audit));
rights |= Rights.Audit;
Console.WriteLine((long)rights);
[Flags] enum Rights : long { Read = 1, Audit = 1L << 40 }
