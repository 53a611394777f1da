// 19 passed, 4 failed, 1 skipped
using System.Collections;
using Xunit.Abstractions;

public class Database { public int Uses; }

public abstract class Contract : IDisposable
{
    protected int Touches;
    protected abstract int Make();
    [Fact] public void PassesInEachSubclass() => Assert.Equal(1, Make() + Touches++);
    public void Dispose() => Assert.True(Touches < 2);
}

public class Lifetimes(Database database, ITestOutputHelper output) : Contract, IClassFixture<Database>
{
    protected override int Make() => 1;

    [Theory, InlineData(1), InlineData(2)]
    public void PassesOnAFreshInstance(int row)
    {
        Assert.Equal(0, Touches++);
        Assert.NotNull(output);
        Assert.True(++database.Uses <= 2);
    }

    [Fact] public void FailsWhenDisposed() => Touches = 2;
    [Fact(Skip = "Later")] public void Skips() => Assert.Fail("Ran");
    [Fact] public async Task FailsAfterAWait() { await Task.Yield(); Assert.Fail("Late"); }
    [Fact] public static void PassesThoughStatic() => Assert.True(true);

    public class Inner : IAsyncLifetime
    {
        bool isReady;
        public async Task InitializeAsync() { await Task.Yield(); isReady = true; }
        public Task DisposeAsync() => Task.CompletedTask;
        [Fact] public void PassesOnceInitialized() => Assert.True(isReady);
    }
}

public class Data
{
    [Theory]
    [InlineData(1, 2.5, DayOfWeek.Monday, null)]
    [InlineData(1, 2.5, 1, "")]
    public void PassesWithConversions(long whole, decimal price, DayOfWeek day, string? text) =>
        Assert.Equal("1 2.5 Monday ", $"{whole} {price} {day} {text}");

    [Theory, InlineData(0), InlineData(3, 1, 2), InlineData(4, new[] { 1, 3 })]
    public void PassesWithParams(int sum, params int[] terms) => Assert.Equal(sum, terms.Sum());

    [Theory, InlineData(1)]
    public void PassesWithADefault(int given, int other = 7) => Assert.Equal(8, given + other);

    [Theory, InlineData(null)]
    public void PassesWithNull(string? text) => Assert.Null(text);

    public static IEnumerable<object[]> Squares(int last) => Enumerable.Range(1, last).Select(n => new object[] { n, n * n });
    public static TheoryData<string, int> Lengths = new() { { "a", 1 }, { "bc", 2 } };
    public static IEnumerable<object[]> None => [];

    [Theory, MemberData(nameof(Squares), 3)]
    public void PassesFromAMethod(int side, long area) => Assert.Equal(area, (long)side * side);

    [Theory, MemberData(nameof(Lengths), MemberType = typeof(Data))]
    public void PassesFromAField(string text, int length) => Assert.Equal(length, text.Length);

    [Theory, ClassData(typeof(Words))]
    public void PassesFromAClass(string word) => Assert.Equal("tea", word);

    [Theory, MemberData(nameof(None))]
    public void FailsWithNoRows(int row) { }

    [Theory, InlineData(1)]
    public void FailsForItsRow(int row) => Assert.Equal(2, row);

    [Theory, InlineData("a")]
    public void PassesThoughGeneric<T>(T value) => Assert.NotNull(value);

    class Words : IEnumerable<object[]>
    {
        public IEnumerator<object[]> GetEnumerator() { yield return ["tea"]; }
        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
