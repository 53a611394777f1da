long Make(long ms, int node, int seq) => (ms << 22) | ((long)node << 12) | (long)seq; Console.WriteLine(Make(450000000000, 3, 1));
