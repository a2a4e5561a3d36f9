using ServiceLaunch.Generation;

namespace ServiceLaunch.Conformance;

/// <summary>
/// The shortest way to each of the circumstances in which a service can be started, stopped, bound or unbound. In a
/// long scenario one fault hides the next; here each has a run to itself, whatever the seed.
/// </summary>
internal sealed class ShortRuns
{
    private const int MostCalls = 5;
    private const string Package = "com.example";
    private const string Action = "com.example.ACTION";

    private static readonly Name Service = $"{Package}/{Package}.S";
    private static readonly Name Other = $"{Package}/{Package}.T";
    private static readonly ServiceInfo Plain = new($"{Package}.S", Package);

    private static readonly ShortCall Start = new("start", Call(Op.StartService));
    private static readonly ShortCall Stop = new("stop", Call(Op.StopService));
    private static readonly ShortCall Bind = Binding("bind", "c1", BindFlags.AutoCreate);
    private static readonly ShortCall Unbind = Unbinding("c1");

    private readonly int api;
    private readonly DriverCapabilities capabilities;
    private readonly List<(string Name, Sample Sample)> runs = [];

    private ShortRuns(int api, DriverCapabilities capabilities) => (this.api, this.capabilities) = (api, capabilities);

    /// <summary>Those that a driver has the ops for, each with a name that tells its calls.</summary>
    public static List<(string Name, Sample Sample)> For(int api, DriverCapabilities capabilities)
    {
        var all = new ShortRuns(api, capabilities);
        all.Search("", Plain);
        all.Search("onUnbind returns true: ", Plain with { Rebind = true });
        all.Search("null binder: ", Plain with { NullBinder = true });
        all.AddSpecialCases();
        return all.runs;
    }

    private static Step Call(Op op, Intent? intent = null) =>
        new(op) { Process = Package, Intent = intent ?? Intent.Of(Service) };

    private static ShortCall Binding(string name, string connection, BindFlags flags, Intent? intent = null) =>
        new($"{name} {connection}", Call(Op.BindService, intent) with { Connection = connection, Flags = flags });

    private static ShortCall Unbinding(string connection) =>
        new($"unbind {connection}", new(Op.UnbindService) { Process = Package, Connection = connection });

    private static ShortCall StopSelf(int? id) =>
        new(
            $"stopSelf({id})",
            new(Op.StopSelf)
            {
                Process = Package,
                Service = Service,
                StartId = id,
            }
        );

    private static ShortCall Aimed(ShortCall call, string name, Intent intent) =>
        new($"{call.Name} {name}", call.Step with { Intent = intent });

    private static List<string> OpenConnections(IEnumerable<ShortCall> calls) =>
        [
            .. calls
                .Where(call => call.Step.Connection is not null)
                .GroupBy(call => call.Step.Connection!.Text)
                .Where(same => same.Last().Step.Op == Op.BindService)
                .Select(same => same.Key),
        ];

    private static IEnumerable<ShortCall> Choices(List<ShortCall> calls)
    {
        var open = OpenConnections(calls);
        var free = $"c{calls.Count(call => call.Step.Op == Op.BindService) + 1}";
        IEnumerable<ShortCall> binds =
            open.Count > 1
                ? []
                :
                [
                    Binding("bind", free, BindFlags.AutoCreate),
                    Binding("weak bind", free, BindFlags.None),
                    Binding("bind by another intent", free, BindFlags.AutoCreate, Intent.Of(Service, Action)),
                    .. open.Select(connection => Binding("bind", connection, BindFlags.AutoCreate)),
                ];
        return [Start, Stop, .. binds, .. open.Select(Unbinding), StopSelf(null), StopSelf(1), StopSelf(2)];
    }

    private static IEnumerable<Step> Settled(IEnumerable<ShortCall> calls) =>
        calls.SelectMany(call => new[] { call.Step, Step.Settle });

    /// <summary>Breadth first, going on only from a call whose circumstances are new.</summary>
    private void Search(string label, ServiceInfo service)
    {
        var (setup, seen) = (SetupOf(service), new HashSet<Circumstances>());
        var frontier = new Queue<List<ShortCall>>([
            [],
        ]);
        while (frontier.TryDequeue(out var before))
        {
            foreach (var call in Choices(before).Where(call => capabilities.Has(call.Step.Op)))
            {
                if (CircumstancesOf(setup, before, call) is not { } circumstances || !seen.Add(circumstances))
                    continue;
                List<ShortCall> calls = [.. before, call];
                if (calls.Count < MostCalls)
                    frontier.Enqueue(calls);

                // How a service answers its clients makes no difference until it has had one.
                if (service != Plain && !calls.Exists(each => each.Step.Op == Op.BindService))
                    continue;
                Add(label, setup, calls, races: false);
                if (
                    calls.Count > 1
                    && (service == Plain ? calls.Count <= 3 : service.Rebind && call.Step.Op == Op.BindService)
                )
                    Add(label, setup, calls, races: true);
            }
        }
    }

    /// <summary>Null if the call is not possible.</summary>
    private static Circumstances? CircumstancesOf(DeviceSetup setup, List<ShortCall> before, ShortCall call)
    {
        var reader = new OccasionReader(setup);
        foreach (var step in Settled(before.Prepend(Launch)))
            reader.Take(step, []);
        if (reader.Device.Refusal(call.Step) is not null)
            return null;
        reader.Take(call.Step, []);
        var all = reader.Occasions[^1].Circumstances;
        return all & ~Irrelevant(all, isPlain: setup.Apps[0].Services[0] == Plain);
    }

    /// <summary>What is unlikely to matter to a call, and would only multiply the runs.</summary>
    private static Circumstances Irrelevant(Circumstances call, bool isPlain)
    {
        var irrelevant = Circumstances.DoubtfulStartId;
        if (!isPlain || (call & (Circumstances.Bind | Circumstances.StopSelf | Circumstances.WeakClients)) != 0)
            irrelevant |= Circumstances.StoppedBefore | Circumstances.BoundFirst;
        if (!isPlain)
            irrelevant |= Circumstances.SameConnection | Circumstances.StopSelf | Circumstances.WithStartId;
        if (!isPlain || !call.HasFlag(Circumstances.Idle) || call.HasFlag(Circumstances.Bound))
            irrelevant |= Circumstances.Recreated;
        return irrelevant;
    }

    private static ShortCall Launch => new("launch", new(Op.Launch) { Package = Package });

    private void AddSpecialCases()
    {
        var second = new ServiceInfo($"{Package}.T", Package) { Actions = [Action] };
        var (two, disabled) = (SetupOf(Plain, second), SetupOf(Plain with { Enabled = false }));
        ShortCall ToOther(ShortCall call) => Aimed(call, "T", Intent.Of(Other));
        ShortCall WithExtra(ShortCall call, string extra) =>
            Aimed(call, $"with {extra}", Intent.Of(Service, extra: extra));
        var bindAgain = Binding("bind", "c2", BindFlags.AutoCreate);
        Add("", two, [Start, Start, StopSelf(1)]);
        Add("", two, [Start, Bind, Stop, Start, Unbind]);
        Add("", two, [Start, ToOther(Start), Start, ToOther(Stop)]);
        Add("", two, [Start, ToOther(Start)], races: true);
        Add("", two, [Bind, ToOther(Bind), Unbind]);
        Add("", two, [Bind, ToOther(bindAgain), Unbind]);
        Add("", two, [Bind, Unbind, Unbind]);
        Add("", two, [WithExtra(Start, "e1"), WithExtra(Start, "e2")]);
        Add("", two, [WithExtra(Bind, "e1"), WithExtra(bindAgain, "e2")]);
        foreach (var call in new[] { Start, Bind, Stop })
        {
            Add("disabled: ", disabled, [call]);
            Add("undeclared: ", SetupOf(second), [call]);
            Add("", two, [Aimed(call, "by action", Intent.Of(null, Action, Package))]);
            Add("", two, [Aimed(call, "by action alone", Intent.Of(null, Action))]);
        }

        if (!capabilities.HasProcesses)
            return;
        var remote = Plain with { Process = $"{Package}:remote" };
        ShortCall kill = new("kill", new(Op.Kill) { Process = remote.Process });
        ShortCall wait = new("wait", new(Op.Wait) { Ms = 2000 });
        Add("remote: ", SetupOf(remote), [Start, kill, wait]);
        Add("remote: ", SetupOf(remote), [Bind, kill, wait]);
        Add("remote, not sticky: ", SetupOf(remote with { StartResult = StartResult.NotSticky }), [Start, kill, wait]);
        Add(
            "remote, redelivering: ",
            SetupOf(remote with { StartResult = StartResult.RedeliverIntent }),
            [Start, kill, wait, wait]
        );
    }

    private DeviceSetup SetupOf(params ServiceInfo[] services) =>
        new(api, [new(Package, AppInfo.FirstUid, api, services)]);

    /// <summary>Each run ends by letting go of the service, which brings out what had gone wrong unseen.</summary>
    private void Add(string label, DeviceSetup setup, List<ShortCall> calls, bool races = false)
    {
        if (!calls.TrueForAll(call => capabilities.Has(call.Step.Op)))
            return;
        var name = label + string.Join(", ", calls.Select(call => call.Name)) + (races ? " at once" : "");
        var steps = Settled(calls.Prepend(Launch)).ToList();
        if (races)
            steps.RemoveAt(steps.Count - 3);
        var ending = OpenConnections(calls)
            .Select(Unbinding)
            .Append(Stop)
            .Where(call => capabilities.Has(call.Step.Op));
        if (!runs.Exists(run => run.Name == name))
            runs.Add((name, new(setup, [.. steps, .. Settled(ending)])));
    }

    private sealed record ShortCall(string Name, Step Step);
}
