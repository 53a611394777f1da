Console.WriteLine(Pick<int>() + 1);
Console.WriteLine(Pick<bool>());
T Pick<T>(T given = default) => given;
