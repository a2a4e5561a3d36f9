using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Tests.Exploration;

/// <summary>What a search keeps its states in still works once it has had to grow.</summary>
public sealed class StorageTests
{
    [Fact]
    public void A_set_of_several_megabytes_holds_what_was_added_and_nothing_else()
    {
        var random = new Random(1);
        var fingerprints = Enumerable.Range(0, 800_000).Select(_ => (ulong)random.NextInt64()).ToArray();
        var (added, others, set) = (fingerprints[..500_000], fingerprints[500_000..], new FingerprintSet());

        Assert.Equal(added.Length, added.Count(set.Add));
        Assert.Equal(added.Length, added.Count(set.Contains));
        Assert.Equal(0, others.Count(set.Contains));
    }

    [Fact]
    public void A_state_that_outgrows_the_buffer_is_saved_whole()
    {
        var app = new AppInfo("com.a", AppInfo.FirstUid, 28, [new("com.a.Sync", "com.a:remote")]);
        var start = new Step(Op.StartService) { Process = app.Process, Intent = Intent.Of("com.a/com.a.Sync") };
        var device = Device.Boot(new(28, [app]));
        device.LaunchFirstApp();
        for (var i = 0; i < 500; i++)
            device.Apply(start);

        var copy = device.Copy();

        Assert.Equal(500, copy.Part<ServiceTables>().Services[0].PendingStarts.Count);
        Assert.Equal(device.Save(), copy.Save());
    }
}
