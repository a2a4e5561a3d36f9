using ServiceLaunch.Checking;
using ServiceLaunch.Results;
using static ServiceLaunch.Tests.Specs.SpecText;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Android tells the connections of a service in the order of a hash table.</summary>
public class HashOrderTests
{
    [Fact]
    public void A_pass_that_rests_on_one_order_comes_with_a_run_in_another()
    {
        var result = Check(Binding(2, "expect: [c2.onServiceConnected, c1.onServiceConnected]"));
        Assert.Equal((Verdict.Passed, "hash-order"), (result.Verdict, Assert.Single(result.Warnings).Id));
        var events = Assert.Single(result.Findings).Run!.Replay().SelectMany(frame => frame.Events);
        Assert.Equal(["c1", "c2"], events.Select(happened => happened.Connection?.Text).OfType<string>());
    }

    [Theory]
    [InlineData("expect")]
    [InlineData("sometimes")]
    public void A_failure_that_rests_on_one_order_says_so(string check)
    {
        var result = Check(Binding(2, $"{check}: [c1.onServiceConnected, c2.onServiceConnected]"));
        Assert.Equal(Verdict.Failed, result.Verdict);
        Assert.EndsWith("in another order this holds", Assert.Single(result.Warnings).Summary);
    }

    [Theory]
    [InlineData("count: { onServiceConnected: 3 }", true)]
    [InlineData("count: { onServiceConnected: 2 }", false)]
    [InlineData("sometimes: [c1.onServiceConnected, c1.onServiceConnected]", false)]
    public void A_verdict_that_holds_in_every_order_gets_no_warning(string check, bool passes)
    {
        var result = Check(Binding(3, check));
        Assert.Equal((passes, 0, null), (result.Verdict == Verdict.Passed, result.Warnings.Count, result.Note));
    }

    [Fact]
    public void Of_a_large_table_some_orders_are_drawn_and_the_result_says_so()
    {
        Assert.Single(Check(Binding(9, "expect: [c9.onServiceConnected, c8.onServiceConnected]")).Warnings);
        Assert.Contains("too many orders", Check(Binding(6, "count: { onServiceConnected: 6 }")).Note);
    }

    [Fact]
    public void An_intended_order_leaves_no_trace()
    {
        var result = Check(Binding(2, "{ expect: [c2.onServiceConnected, c1.onServiceConnected], intended: true }"));
        Assert.Equal((0, 0), (result.Warnings.Count, result.Findings.Count));
    }

    [Fact]
    public void Every_combination_of_answers_is_tried_once()
    {
        var (orders, seen) = (new TableOrders(), new List<string>());
        Walk();
        orders.TryOthers(Walk);
        Assert.Equal(["00", "01", "10", "11", "20", "21"], seen);

        bool Walk()
        {
            seen.Add($"{orders.NextEntry(3)}{orders.NextEntry(2)}");
            return true;
        }
    }

    private static string Binding(int connections, string check) =>
        WithSteps([
            "stall: Sync",
            .. Enumerable
                .Range(1, connections)
                .Select(each => $"bindService: {{ service: Sync, connection: c{each} }}"),
            "resume: Sync",
            check,
        ]);
}
