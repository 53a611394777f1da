using System.Globalization;

var names = CultureInfo.InvariantCulture.DateTimeFormat;
var sales = new[]
{
    (Day: new DateTime(2025, 12, 31), Units: 3),
    (Day: new DateTime(2025, 1, 1), Units: 4),
    (Day: new DateTime(2025, 12, 1), Units: 5),
};

var months =
    from sale in sales
    group sale.Units by sale.Day.Month into month
    orderby month.Key
    select $"{names.GetAbbreviatedMonthName(month.Key)} {names.GetMonthName(month.Key)} {month.Sum()}";

foreach (var line in months) Console.WriteLine(line);
