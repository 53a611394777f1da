int[] readings = [12, -1, 15, 9];

// Faulty sensors report -1.
var valid =
    from r in readings
    // Drop the faults first.
    where r >= 0 // zero is a real reading
    /* highest first */
    orderby r descending
    select r;

var total = valid
    .Skip(1) // the peak is noise
    // What is left counts double.
    .Select(r => r * 2)
    .Sum();
Console.WriteLine(total); // 42
