var query =
    from n in Enumerable.Range(1, 12)
    select n * n into square
    where square % 2 == 1
    select square.ToString() into text
    orderby text.Length descending, text
    select text;
Console.WriteLine(string.Join(",", query));
