// 6 passed, 1 failed, 1 skipped
[TestClass]
public class Tests
{
    static int starts;
    string log = "new";
    [ClassInitialize] public static void Once(TestContext context) => starts++;
    [TestInitialize] public void Start() => log += " started";
    [TestCleanup] public void End() => Assert.AreNotEqual("spoiled", log);

    [TestMethod, DataRow(1, "a"), DataRow(2, "b", DisplayName = "PassesByName")]
    public void PassesOnAFreshInstance(int row, string text)
    {
        Assert.AreEqual("1 new started", $"{starts} {log}");
        log = text;
    }

    [TestMethod] public void FailsInItsCleanup() => log = "spoiled";
    [TestMethod, Ignore] public void Skips() => Assert.Fail();

    public static IEnumerable<object[]> Rows => [[1, 1m], [2, 2m]];
    static IEnumerable<(int, decimal)> Tuples() => [(1, 1m), (2, 2m)];

    [TestMethod, DynamicData(nameof(Rows)), DynamicData(nameof(Tuples))]
    public void PassesWithDynamicData(int whole, decimal same) => Assert.AreEqual(whole, same);
}
