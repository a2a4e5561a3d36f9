// Built by record.py against the released library. Prints a token, and what the app saw, for several runs at each level.
using ServiceLaunch;
using ServiceLaunch.Tests.Compatibility;

foreach (var api in TestOptions.ApiLevels)
{
    var options = new TestOptions { Api = api, Kills = 1, KillOnly = ":worker" };
    var orders = new SortedSet<string>(StringComparer.Ordinal);
    Interleavings.Check(ReplayedProgram.App, device => orders.Add(ReplayedProgram.Run(device)), options);
    foreach (var order in orders.Where((_, index) => index % (orders.Count / 6) == 0))
    {
        try
        {
            Interleavings.Check(ReplayedProgram.App, device => FailOn(order, ReplayedProgram.Run(device)), options);
        }
        catch (CheckFailedException failure)
        {
            Console.WriteLine($"{failure.Token} {order}");
        }
    }
}

static void FailOn(string wanted, string seen)
{
    if (seen == wanted)
        throw new InvalidOperationException(seen);
}
