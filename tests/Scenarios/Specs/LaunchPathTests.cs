using ServiceLaunch.Runtime;

namespace ServiceLaunch.Tests.Specs;

/// <summary>
/// The facts of the launch path that a spec cannot say. The others are in specs/launch, under their numbers.
/// </summary>
public class LaunchPathTests
{
    private static readonly string ColdStart = SpecText.WithSteps("startService: Sync", "settle");

    [Fact]
    public void Fact01TheSystemServerStartsTheActivityManagerAndRegistersIt()
    {
        var device = Device.Boot(SpecText.Read(ColdStart).Levels[0].Setup, new() { Trace = true });
        string[] boot =
        [
            "SystemServiceManager.startService",
            "ActivityManagerService.Lifecycle.onStart",
            "ActivityManagerService.setSystemProcess",
            "ServiceManager.addService",
        ];
        Assert.Equal(boot, device.Trace.Select(entry => entry.Method).Where(boot.Contains));
        Assert.Same(device.Part<ActivityManagerService>(), device.Part<ServiceManager>().Find("activity"));
    }

    [Fact]
    public void Fact01EachProcessLooksTheActivityManagerUpOnce() =>
        Assert.Equal(
            ["com.example", "com.example:remote"],
            TraceOf(ColdStart)
                .Where(entry => entry.Method == "ServiceManager.getService")
                .Select(entry => entry.Lane.Process.Text)
        );

    [Fact]
    public void Fact07AServiceThatIsWaitingForItsRestartIsLeftAloneByABringUp()
    {
        var device = Device.Boot(SpecText.Read(ColdStart).Levels[0].Setup);
        var run = SpecText.Check(SpecText.WithSteps("startService: Sync", "settle", "kill: ':remote'")).Example!;
        foreach (var step in run.Steps)
            device.Apply(step);
        var waiting = Assert.Single(device.Part<ServiceTables>().Restarting);

        device.Part<ServiceBringUp>().BringUp(waiting, forForeground: true, isRestart: false);

        var state = device.Inspector.Describe();
        Assert.Equal((1, 0, 1), (state.Restarting.Count, state.Pending.Count, state.Processes.Count));
    }

    [Fact]
    public void Fact11AColdStartCrossesProcessesThreeTimesBeforeOnCreate()
    {
        var crossings = TraceOf(ColdStart)
            .SkipWhile(entry => entry.Method != "ContextWrapper.startService")
            .TakeWhile(entry => entry.Method != "Service.onCreate")
            .Where(entry =>
                entry.From != entry.Lane
                && entry.Method is not ("ApplicationThread.bindApplication" or "ApplicationThread.scheduleServiceArgs")
            );
        Assert.Equal(
            [
                ("com.example", "system_server", TraceKind.TwoWay, "ActivityManagerService.startService"),
                ("com.example:remote", "system_server", TraceKind.TwoWay, "ActivityManagerService.attachApplication"),
                ("system_server", "com.example:remote", TraceKind.OneWay, "ApplicationThread.scheduleCreateService"),
            ],
            crossings.Select(entry => (entry.From.Process.Text, entry.Lane.Process.Text, entry.Kind, entry.Method))
        );
    }

    private static IEnumerable<TraceEntry> TraceOf(string spec) =>
        SpecText.Check(spec).Example!.Replay().SelectMany(frame => frame.Trace);
}
