var arguments = new[] { 1, 2, 3, 4 };
var @from = 2;
var query =
    from function in arguments
    let @class = function * @from
    let delete = @class + 1
    where delete > 3
    select new { function, @class, delete };
foreach (var export in query) Console.WriteLine(export);
