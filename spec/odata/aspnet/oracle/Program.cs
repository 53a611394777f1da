// Reads orders and requests as JSON, and writes what Microsoft.AspNetCore.OData gives for each: the
// ids of its rows, its groups, or its error. A filter is run in both of its ways with nulls: the one
// for objects in memory, and the one that it hands to Entity Framework.
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OData.Query;
using Microsoft.AspNetCore.OData.Query.Wrapper;
using Microsoft.OData.ModelBuilder;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var json = new JsonSerializerOptions { NumberHandling = JsonNumberHandling.AllowReadingFromString };
var input = JsonSerializer.Deserialize<Input>(Console.OpenStandardInput(), json)!;
var builder = new ODataConventionModelBuilder();
builder.EntitySet<Order>("orders");
var model = builder.GetEdmModel();

Console.WriteLine(JsonSerializer.Serialize(new
{
    requests = input.requests.Select(query => Answer(query, input.orders, HandleNullPropagationOption.Default)),
    filters = input.filters.Select(query => new
    {
        forObjects = Marks(query, HandleNullPropagationOption.Default),
        forDatabases = Marks(query, HandleNullPropagationOption.False),
    }),
}));

// For each order, "+" if the filter keeps it, "-" if it does not, and "!" if it throws.
string Marks(string query, HandleNullPropagationOption nulls)
{
    static char MarkOf(object answer, Order order) => answer is List<object?> ids ? ids.Contains(order.id) ? '+' : '-' : '!';
    var ofAll = Answer(query, input.orders, nulls);
    return string.Concat(input.orders.Select(order => MarkOf(ofAll is string ? Answer(query, [order], nulls) : ofAll, order)));
}

object Answer(string query, List<Order> orders, HandleNullPropagationOption nulls)
{
    try
    {
        var request = new DefaultHttpContext().Request;
        request.Method = "GET";
        request.QueryString = new QueryString("?" + query);
        var options = new ODataQueryOptions<Order>(new ODataQueryContext(model, typeof(Order), null), request);
        var settings = new ODataQuerySettings { TimeZone = TimeZoneInfo.Utc, HandleNullPropagation = nulls };
        return options.ApplyTo(orders.AsQueryable(), settings).Cast<object>().AsEnumerable().Select(Show).ToList();
    }
    catch (Exception error)
    {
        return error.GetType().Name;
    }
}

static object? Show(object? value) => value switch
{
    Order order => order.id,
    DynamicTypeWrapper group => group.Values.ToDictionary(member => member.Key, member => Show(member.Value)),
    _ => value,
};

record Input(List<Order> orders, List<string> requests, List<string> filters);

public class Order
{
    public int id { get; set; }
    public string? customer { get; set; }
    public decimal? total { get; set; }
    public int? qty { get; set; }
    public bool? paid { get; set; }
    public DateTimeOffset? placed { get; set; }
    public Guid? token { get; set; }
    public long serial { get; set; }
    public Shop? shop { get; set; }
    public List<string> tags { get; set; } = [];
    public List<Line> lines { get; set; } = [];
}

public class Shop
{
    public int id { get; set; }
    public string? city { get; set; }
}

public class Line
{
    public int id { get; set; }
    public string? sku { get; set; }
    public int? qty { get; set; }
}
