using FsCheck;
using FsCheck.Fluent;
using ServiceLaunch.Generation;

namespace ServiceLaunch.Tests.Invariants;

/// <summary>
/// Interleavings of start, bind, stop and process death, for an app with one or two services at any level. They are
/// made without asking the runtime, so a fault in it cannot steer them away. A step that is not possible is passed
/// over.
/// </summary>
internal sealed class InterleavingArbitrary : Arbitrary<Sample>
{
    private const string Package = "com.example";
    private const string Remote = "com.example:remote";

    private static readonly Step Launch = new(Op.Launch) { Package = Package };

    public override Gen<Sample> Generator =>
        from api in Gen.Elements<int>(Platform.Levels)
        from first in Service("Sync")
        from second in Service("Player")
        from services in Gen.Elements<ServiceInfo[]>([first], [first, second])
        let app = new AppInfo(Package, AppInfo.FirstUid, api, services)
        from moves in Move(app).ListOf()
        select new Sample(new(api, [app]), [Launch, Step.Settle, .. moves.SelectMany(steps => steps)]);

    public override IEnumerable<Sample> Shrinker(Sample sample) => Shrinking.Candidates(sample);

    private static Gen<ServiceInfo> Service(string name) =>
        from process in Gen.Elements(Remote, Remote, Remote, Package)
        from result in Gen.Elements(StartResult.Sticky, StartResult.NotSticky, StartResult.RedeliverIntent)
        from rebind in Gen.Elements(false, true)
        from instantiable in Gen.Frequency((19, Gen.Constant(true)), (1, Gen.Constant(false)))
        from script in Gen.Frequency((4, Gen.Constant(Script.Empty)), (1, OnStartCommand()))
        select new ServiceInfo($"{Package}.{name}", process)
        {
            StartResult = result,
            Rebind = rebind,
            Instantiable = instantiable,
            Script = script,
        };

    /// <summary>A service may stop itself, or die of its own exception.</summary>
    private static Gen<Script> OnStartCommand() =>
        from call in Gen.Elements(new Step(Op.StopSelf) { OwnStartId = true }, new Step(Op.Throw) { Times = 1 })
        select new Script(new Dictionary<EventKind, IReadOnlyList<Step>> { [EventKind.OnStartCommand] = [call] });

    private static Gen<Step[]> Move(AppInfo app)
    {
        var intents = Gen.Elements(app.Services.Select(service => Intent.Of(app.ComponentOf(service))));
        var connections = Gen.Elements<Name>("c1", "c2");
        var processes = Gen.Elements<Name>(Remote, Remote, Remote, Package);

        var start = intents.Select(intent => Call(Op.StartService) with { Intent = intent });
        var stop = intents.Select(intent => Call(Op.StopService) with { Intent = intent });
        var bind =
            from intent in intents
            from connection in connections
            from flags in Gen.Elements(BindFlags.AutoCreate, BindFlags.AutoCreate, BindFlags.None)
            select Call(Op.BindService) with
            {
                Intent = intent,
                Connection = connection,
                Flags = flags,
            };
        var unbind = connections.Select(connection => Call(Op.UnbindService) with { Connection = connection });
        var kill = processes.Select(process => new Step(Op.Kill) { Process = process });
        var notice = processes.Select(process => new Step(Op.Notice) { Process = process });
        var wait = Gen.Elements(1000, 4000, 11_000).Select(ms => new Step(Op.Wait) { Ms = ms });

        // A new process needs several messages to reach its first callback, so they come in bursts.
        var run =
            from process in processes
            from count in Gen.Choose(1, 4)
            select Enumerable.Repeat(new Step(Op.Run) { Process = process }, count).ToArray();

        return Gen.Frequency(
            (5, One(start)),
            (5, One(bind)),
            (3, One(stop)),
            (4, One(unbind)),
            (3, One(kill)),
            (2, One(notice)),
            (6, run),
            (3, One(Gen.Constant(Step.Settle))),
            (2, One(wait)),
            (2, Gen.Constant<Step[]>([Launch, Step.Settle]))
        );
    }

    private static Step Call(Op op) => new(op) { Process = Package };

    private static Gen<Step[]> One(Gen<Step> step) => step.Select(each => new[] { each });
}
