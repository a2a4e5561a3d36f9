using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>The short names and steps of a spec. Every name must be one that the spec declares.</summary>
internal sealed class SpecDialect(IReadOnlyList<AppInfo> apps, Platform platform) : Dialect
{
    public const string DefaultPackage = "com.example";

    private readonly List<(Name Component, ServiceInfo Info)> services =
    [
        .. apps.SelectMany(app => app.Services.Select(info => (app.ComponentOf(info), info))),
    ];

    private readonly List<(Name Component, ReceiverInfo Info)> receivers =
    [
        .. apps.SelectMany(app => app.Receivers.Select(info => (app.ComponentOf(info), info))),
    ];

    public override BindFlags DefaultFlags => BindFlags.AutoCreate;

    /// <summary>The calls of the scripts that were read in this dialect, with their places.</summary>
    public List<(Step Call, EventKind Callback, Location Location)> ScriptedCalls { get; } = [];

    public IEnumerable<string> ServiceNames => services.Select(service => ShortName(service.Component));

    public IEnumerable<string> ProcessNames => Processes.Select(ShortProcess);

    private Name FirstPackage => apps[0].Package;

    private IEnumerable<Name> Processes =>
        apps.Select(app => app.Process)
            .Concat(services.Select(service => platform.ProcessOf(service.Info)))
            .Concat(receivers.Select(receiver => receiver.Info.Process))
            .Distinct();

    /// <summary>
    /// The key that a step's lone value stands for: "startService: Sync" is "startService: { service: Sync }".
    /// </summary>
    public static string MainKey(Op op) =>
        op switch
        {
            Op.UnbindService => "connection",
            Op.Advance or Op.Wait or Op.Block => "ms",
            Op.Broadcast => "receiver",
            Op.Memory => "pressure",
            Op.Consent => "to",
            _ when op.NamesPackage() => "package",
            Op.Kill or Op.Run or Op.Notice => "process",
            Op.Throw or Op.FinishActivity or Op.Settle => "from",
            _ => "service",
        };

    public override Name Service(Node name) => FindService(name) ?? throw name.Unknown("service", ServiceNames);

    public override Name Receiver(Node name) =>
        TheOnly(ReceiversCalled(name.Text), name)
        ?? throw name.Unknown("receiver", receivers.Select(receiver => ShortReceiver(receiver.Component)));

    public string ShortReceiver(Name component) =>
        ReceiversCalled(component.SimpleName) is [var only] && only == component
            ? component.SimpleName
            : component.Text;

    public Name? FindService(Node name) => TheOnly(ServicesCalled(name.Text), name);

    public string ShortName(Name component) =>
        ServicesCalled(component.SimpleName) is [var only] && only == component ? component.SimpleName : component.Text;

    public bool Declares(Name component) => services.Exists(service => service.Component == component);

    public override Name Package(Node name) =>
        apps.FirstOrDefault(app => app.Package.Text == name.Text)?.Package
        ?? throw name.Unknown("package", apps.Select(app => app.Package.Text));

    public override Name DeclaredProcess(Node name, Name package) => AndroidNames.FullProcess(name.Word, package.Text);

    /// <summary>A process by its name, or by the name of a service or receiver that runs in it.</summary>
    public Name Process(Node name) =>
        FindProcess(name.Text)
        ?? (FindService(name) is { } service ? HostOf(service) : null)
        ?? (ReceiversCalled(name.Text) is [var receiver] ? HostOfReceiver(receiver) : null)
        ?? throw name.Unknown("process", ProcessNames);

    public Name HostOf(Name component) =>
        platform.ProcessOf(services.Find(service => service.Component == component).Info);

    public Name HostOfReceiver(Name component) => receivers.Find(each => each.Component == component).Info.Process;

    public Name? FindProcess(string name)
    {
        var candidates = name.StartsWith(':')
            ? apps.Select(app => (Name)AndroidNames.FullProcess(name, app.Package.Text)).ToList()
            : [name];
        return candidates.Find(Processes.Contains)
            ?? services
                .Where(service => candidates.Contains(service.Info.Process))
                .Select(service => platform.ProcessOf(service.Info))
                .FirstOrDefault();
    }

    public string ShortProcess(Name process) =>
        process.Text.StartsWith($"{FirstPackage}:", StringComparison.Ordinal)
            ? process.Text[FirstPackage.Text.Length..]
            : process.Text;

    public Name DefaultCaller(Step step) => step.NeedsInstance ? HostOf(step.Service!) : apps[0].Process;

    public override Intent Intent(Fields step)
    {
        if (step["intent"] is { } whole)
            return RequestReader.ReadIntent(whole, this);
        var (service, ghost) = (step["service"], step["undeclared"]);
        if (service is not null && ghost is not null)
            throw ghost.Error("an intent has 'service' or 'undeclared', not both");
        var component =
            service is not null ? Service(service)
            : ghost is not null ? Undeclared(ghost)
            : null;
        var intent = RequestReader.ReadIntent(step, component);
        if (intent is { Component: null, Action: null, Package: null })
            step.Required("service");
        return intent;
    }

    public Name Undeclared(Node name) =>
        name.Word.Contains('/', StringComparison.Ordinal)
            ? name.Word
            : $"{FirstPackage}/{AndroidNames.FullClass(name.Word, FirstPackage.Text)}";

    public override (Op Op, Fields Fields) Open(Node step)
    {
        if (step.Scalar is not null)
            return (step.Enum<Op>("step"), new Fields(step, []));
        if (step.Entries.Any(entry => entry.Key.Text == "op"))
            return base.Open(step);
        foreach (var (key, value) in step.Entries)
        {
            if (!Words<Op>.TryParse(key.Text, out var op))
                continue;
            var own = value.Map
                ?? (
                    value.IsNull || (op == Op.Settle && value.Scalar == "true") ? [] : [(key.With(MainKey(op)), value)]
                );
            return (op, new Fields(step, [.. own, .. step.Entries.Where(entry => entry.Key != key)]));
        }

        throw step.Entries.Count == 0
            ? step.Error("this step is empty")
            : step.Entries[0].Key.Unknown("step", Words<Op>.All);
    }

    public override Step Place(Step step, Fields fields) =>
        step with
        {
            Process =
                !step.IsCall ? Process(fields.Required("process"))
                : (fields["from"] ?? fields["process"]) is { } caller ? Process(caller)
                : DefaultCaller(step),
        };

    public override Name PackageOfStep(Fields fields) =>
        fields["package"] is { } package ? Package(package) : FirstPackage;

    public override void NoteScriptedCall(Step call, EventKind callback, Node place) =>
        ScriptedCalls.Add((call, callback, place.Location));

    public override void Finish(Fields fields) => fields.RejectUnknown();

    private List<Name> ServicesCalled(string name) => Called(services.Select(service => service.Component), name);

    private List<Name> ReceiversCalled(string name) => Called(receivers.Select(receiver => receiver.Component), name);

    /// <summary>The components that a name may stand for: in full, by class, or by the end of the class.</summary>
    private static List<Name> Called(IEnumerable<Name> components, string name)
    {
        var ending = name.StartsWith('.') ? name : $".{name}";
        return
        [
            .. components.Where(component =>
            {
                var className = component.Text[(component.Text.IndexOf('/', StringComparison.Ordinal) + 1)..];
                return component.Text == name
                    || className == name
                    || className.EndsWith(ending, StringComparison.Ordinal);
            }),
        ];
    }

    private static Name? TheOnly(List<Name> matches, Node name)
    {
        return matches.Count <= 1
            ? matches.FirstOrDefault()
            : throw name.Error(
                $"{Suggestion.Quote(name.Text)} could be {string.Join(" or ", matches)}; write it in full"
            );
    }
}
