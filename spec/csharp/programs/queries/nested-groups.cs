var visits = new[]
{
    new { Site = "north", Day = new DateTime(2024, 1, 31), Count = 4 },
    new { Site = "south", Day = new DateTime(2024, 2, 1), Count = 9 },
    new { Site = "north", Day = new DateTime(2024, 2, 29), Count = 1 },
    new { Site = "north", Day = new DateTime(2024, 2, 1), Count = 6 },
};
var report =
    from visit in visits
    group visit by visit.Site into site
    select new
    {
        Site = site.Key,
        Months =
            from visit in site
            group visit.Count by visit.Day.Month into month
            select new { Month = month.Key, Total = month.Sum() },
    };
foreach (var site in report)
{
    Console.WriteLine(site.Site);
    foreach (var month in site.Months) Console.WriteLine("  {0:00}: {1}", month.Month, month.Total);
}
