Console.WriteLine(Middle(2_000_000_000, int.MaxValue));

static int Middle(int low, int high) => (low + high) / 2;
