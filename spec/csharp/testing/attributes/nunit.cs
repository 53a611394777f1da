// 36 passed, 3 failed, 4 skipped
public abstract class Base
{
    protected string Log = "";
    [SetUp] public void First() => Log = "base";
}

[TestFixture]
public class Lifetimes : Base
{
    int starts;
    int tries;
    [OneTimeSetUp] public void Once() => starts++;
    [SetUp] public async Task Second() { await Task.Yield(); Log += " own"; }
    [TearDown] public void Last() => Assert.That(Log, Is.Not.EqualTo("spoiled"));

    [TestCase(1), TestCase(2)]
    public void PassesAfterEachSetUp(int row) => Assert.That($"{starts} {Log}", Is.EqualTo("1 base own"));

    [Test] public void FailsInItsTearDown() => Log = "spoiled";
    [Test, Ignore("Later")] public void SkipsByAttribute() => Assert.Fail();
    [Test] public void SkipsAsItRuns() => Assert.Ignore("Later");
    [Test, Retry(3)] public void PassesAtLast() => Assert.That(++tries, Is.EqualTo(3));
}

[TestFixture(2), TestFixture(4)]
public class Arguments(int even)
{
    int runs;
    [Test] public void PassesForEach() => Assert.That(even % 2, Is.Zero);
    [Test, Repeat(3)] public void PassesEachTime() => Assert.That(++runs, Is.AtMost(3));
}

public static class Data
{
    [TestCase(1, 2, ExpectedResult = 3), TestCase(0.1, "0.2", ExpectedResult = 0.3)]
    public static decimal PassesWithItsResult(decimal a, decimal b) => a + b;

    [TestCase(1, ExpectedResult = 3)]
    public static int FailsWithItsResult(int a) => a;

    [TestCase("2024-03-05", 200, 'c'), TestCase("2024-01-01", 0, 'c', Ignore = "Later")]
    public static void PassesWithConversions(DateTime day, byte small, char letter) =>
        Assert.That($"{day:d} {small} {letter}", Is.EqualTo("03/05/2024 200 c"));

    [TestCase(new[] { 1, 2 })]
    public static void PassesWithAnArray(int[] items) => Assert.That(items, Has.Length.EqualTo(2));

    static readonly int[] Evens = [2, 4];
    static readonly object[] Pairs = [new object[] { 1, "1" }, new object[] { 2, "2" }];
    static IEnumerable<TestCaseData> Cases()
    {
        yield return new TestCaseData(2).Returns(4).SetName("PassesByName");
        yield return new TestCaseData(3).Returns(0).SetName("FailsByName");
        yield return new TestCaseData(4).Returns(0).SetName("SkipsByName").Ignore("Later");
    }
    static IEnumerable<int[]> Arrays => [[1, 2, 3]];
    static readonly object[] Mixed = [new[] { 1, 2 }, new object[] { new[] { "a", "b" } }];

    [TestCaseSource(nameof(Evens))] public static void PassesWithBareItems(int even) => Assert.That(even % 2, Is.Zero);
    [TestCaseSource(nameof(Pairs))] public static void PassesWithRows(int number, string text) => Assert.That($"{number}", Is.EqualTo(text));
    [TestCaseSource(typeof(Data), nameof(Cases))] public static int Squares(int side) => side * side;
    [TestCaseSource(nameof(Arrays))] public static void PassesWithAWholeArray(int[] items) => Assert.That(items, Has.Length.EqualTo(3));
    [TestCaseSource(nameof(Mixed))] public static void PassesWithAnyCollection<T>(IEnumerable<T> items) => Assert.That(items.Count(), Is.EqualTo(2));

    [Test] public static void PassesInEachCombination([Values] bool flag, [Values(1, 2)] long one, [ValueSource(nameof(Evens))] int even) => Assert.That(one * even, Is.InRange(2, 8));
    [Test, Sequential] public static void PassesInSequence([Range(1, 5, 2)] int odd, [Values(2, 4, 6)] int next) => Assert.That(next, Is.EqualTo(odd + 1));
    [Test] public static void PassesAtRandom([Random(5, 9, 4, Distinct = true)] int digit) => Assert.That(digit, Is.InRange(5, 8));
    [Test] public static void PassesForEachMember([Values] Size size) => Assert.That(Enum.IsDefined(size));
    public enum Size { Small, Large = 5 }
}
