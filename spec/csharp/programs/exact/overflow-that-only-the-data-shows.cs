int Ms(int days) => days * 24 * 60 * 60 * 1000; Console.WriteLine(Ms(30));
