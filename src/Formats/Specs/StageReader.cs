using ServiceLaunch.Input;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>Reads the steps of a spec for one level.</summary>
internal sealed class StageReader(
    Platform platform,
    SpecDialect dialect,
    DeviceSetup setup,
    Intentions intentions,
    Suspicions suspicions,
    SharedChecks sharedChecks
)
{
    /// <summary>
    /// Android's shortest timers take a second, so a smaller number was hardly meant as milliseconds.
    /// </summary>
    private const int LongestLikelySeconds = 90;

    private static readonly string[] CheckKeys =
    [
        "expect",
        "sometimes",
        "never",
        "count",
        "calls",
        .. StateCheck.Lists.Keys,
    ];
    private static readonly string[] StageKeys = [.. Words<Op>.All, "stall", "resume", "parallel", .. CheckKeys];
    private static readonly HashSet<string> EntryKeys = new([.. StageKeys, "op"], StringComparer.OrdinalIgnoreCase);

    private readonly HashSet<string> connections =
    [
        .. setup.ScriptedCalls.Select(call => call.Connection?.Text).OfType<string>(),
    ];
    private int stepCount;

    /// <summary>Where each step that was read is written, and each call of a script.</summary>
    public Dictionary<Step, Location> Places { get; } =
        new(
            dialect.ScriptedCalls.Select(each => KeyValuePair.Create(each.Call, each.Location)),
            ReferenceEqualityComparer.Instance
        );

    public List<Stage> Read(Node? steps)
    {
        var nodes = steps?.AtMost(Limits.SpecSteps, "steps") ?? [];
        stepCount = nodes.Count;

        // Checks are read last, because a pattern may name a connection that a later step binds.
        var stages = nodes
            .Select(node => KindOf(node) is var kind && CheckKeys.Contains(kind) ? null : ReadAction(node, kind))
            .ToList();
        var known = sharedChecks.For(setup, platform, connections);
        return
        [
            .. nodes
                .Select(
                    (node, index) => CheckKeys.Contains(KindOf(node)) ? ReadCheck(node, index, known) : stages[index]
                )
                .OfType<Stage>(),
        ];
    }

    public Fault ReadFault(Node node)
    {
        var (op, fields) = dialect.Open(node);
        var times = fields["times"]?.Integer(min: 1) ?? 1;
        intentions.ReadEntry(fields);
        return op is Op.Settle or Op.Wait or Op.Run or Op.Notice
            ? throw node.Error($"{op.Word()} cannot be a fault")
            : new(ReadStep(op, fields), times);
    }

    private static string KindOf(Node node)
    {
        var keys = node.Scalar is not null ? [node] : node.Entries.Select(entry => entry.Key).ToList();
        if (keys.Count == 0)
            throw node.Error("this step is empty");
        return keys.Select(key => EntryKeys.TryGetValue(key.Text, out var known) ? known : null)
            .FirstOrDefault(known => known is not null)
            ?? throw (keys.Find(key => Suggestion.Nearest(key.Text, StageKeys) is not null) ?? keys[0]).Unknown(
                "step",
                StageKeys
            );
    }

    private bool Applies(Fields fields)
    {
        intentions.ReadEntry(fields);
        if (fields["api"] is not { } levels)
            return true;
        var applies = LevelList.Read(levels).Contains(platform);
        suspicions.Judge(
            WarningIds.NeverApplies,
            fields.Place.Location,
            applies ? null : "this is left out at every level: its 'api' has no level in common with the spec's"
        );
        return applies;
    }

    private Stage? ReadAction(Node node, string kind)
    {
        if (kind is not ("stall" or "resume" or "parallel"))
            return ReadStepStage(node);
        var fields = new Fields(node);
        Stage stage =
            kind == "parallel"
                ? new ParallelStage(
                    node.Location,
                    [.. fields.Required(kind).AtMost(Limits.Alternatives, "branches").Select(ReadBranch)]
                )
                : new StallStage(node.Location, dialect.Process(fields.Required(kind)), kind == "stall");
        var applies = Applies(fields);
        fields.RejectUnknown();
        return applies ? stage : null;
    }

    private List<StepStage> ReadBranch(Node branch)
    {
        if ((stepCount += branch.Items.Count) > Limits.SpecSteps)
            throw branch.Error($"more than the limit of {Limits.SpecSteps} steps");
        var stages = branch.Items.Select(ReadStepStage).OfType<StepStage>().ToList();
        return stages.Find(stage => stage.Step.Op is Op.Settle or Op.Wait) is { } pause
            ? throw new InputException(
                pause.Location,
                $"a branch cannot {pause.Step.Op.Word()}, because that concerns the whole device"
            )
            : stages;
    }

    private StepStage? ReadStepStage(Node node)
    {
        var (op, fields) = dialect.Open(node);
        var (applies, isOptional) = (Applies(fields), fields["optional"]?.Boolean ?? false);
        var step = ReadStep(op, fields, applies);
        if (step.Ms is > 1 and <= LongestLikelySeconds && node.Map?.Exists(entry => IsBareTime(entry, step)) == true)
            suspicions.Judge(
                WarningIds.BareTime,
                node.Location,
                $"a number without a unit is milliseconds; write {step.Ms}ms, or {step.Ms}s for seconds"
            );
        return applies ? new(node.Location, step, isOptional) : null;
    }

    private static bool IsBareTime((Node Key, Node Value) entry, Step step) =>
        Words<Op>.TryParse(entry.Key.Text, out _) && entry.Value.Scalar == $"{step.Ms}";

    private Step ReadStep(Op op, Fields fields, bool applies = true)
    {
        if (applies)
            RequestReader.RequireOp(op, platform, fields.Place);
        var step = RequestReader.ReadStep(op, fields, dialect);
        if (step.Connection is not null)
            connections.Add(step.Connection.Text);
        if (applies)
            Places[step] = fields.Place.Location;
        return step;
    }

    private CheckStage? ReadCheck(Node node, int index, Dictionary<int, CheckStage> known)
    {
        if (known.TryGetValue(index, out var same))
            return Applies(new(node)) ? same : null;
        var (fields, patterns) = (new Fields(node), new PatternReader(dialect, connections));
        List<Pattern> Patterns(string key) => [.. NonEmpty(fields, key)?.Items.Select(patterns.Read) ?? []];
        var check = new CheckStage(node.Location)
        {
            Expect = Patterns("expect"),
            Sometimes = Patterns("sometimes"),
            Never = Patterns("never"),
            Counts =
            [
                .. NonEmpty(fields, "count")?.Entries.Select(entry => (patterns.Read(entry.Key), entry.Value.Integer()))
                    ?? [],
            ],
            Calls = [.. NonEmpty(fields, "calls")?.Items.Select(call => call.With(call.Word)) ?? []],
            State = [.. StateCheck.Lists.Keys.Select(key => ReadState(key, fields.Find(key))).OfType<StateCheck>()],
        };
        var applies = Applies(fields);
        intentions.ReadEntry(fields, check.Banned.Concat(check.Wanted).Select(pattern => pattern.Location));
        fields.RejectUnknown();
        known[index] = check;
        return applies ? check : null;
    }

    private static Node? NonEmpty(Fields fields, string key) =>
        fields.Find(key) is { } value && (value.Items.Count == 0 || value.Map is [])
            ? throw value.Error($"'{key}' is empty, so it would check nothing")
            : fields[key];

    private StateCheck? ReadState(string key, Node? names) =>
        names is null
            ? null
            : new(
                names.Location,
                key,
                [
                    .. names.Items.Select(name =>
                        key == StateCheck.Processes ? dialect.Process(name) : dialect.Service(name)
                    ),
                ]
            );
}
