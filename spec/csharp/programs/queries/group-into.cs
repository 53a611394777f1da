int[] scores = [91, 78, 85, 62, 99, 70, 88, 100];
var bands =
    from score in scores
    group score by score / 10 into band
    where band.Key >= 7
    orderby band.Key descending
    select new { From = band.Key * 10, Count = band.Count(), Mean = band.Average() };
foreach (var band in bands) Console.WriteLine($"{band.From,3}: {new string('#', band.Count)} {band.Mean:F1}");
