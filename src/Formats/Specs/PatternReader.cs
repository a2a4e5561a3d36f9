using System.Globalization;
using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>Reads patterns, and refuses any that no event could match.</summary>
internal sealed partial class PatternReader(SpecDialect names, IReadOnlyCollection<string> connections)
{
    private const int AllStartFlags = StartFlags.Redelivery | StartFlags.Retry;

    private static readonly string[] CallWords =
    [
        .. Enum.GetValues<Op>().Where(op => new Step(op).IsCall && op is not (Op.Throw or Op.Block)).Select(Words.Word),
    ];

    public Pattern Read(Node node)
    {
        var form = Form().Match(node.Text);
        if (!form.Success)
            throw node.Error(
                $"{Suggestion.Quote(node.Text)} is not a pattern; "
                    + "write Subject.event key=value, with straight quotes around a value that has spaces"
            );
        var kind = node.With(form.Groups["event"].Value).Enum<EventKind>("event");
        var conditions = new List<Condition>();
        if (form.Groups["subject"].Success)
            conditions.Add(Subject(kind, node.With(form.Groups["subject"].Value)));
        foreach (var (key, value) in form.Groups["key"].Captures.Zip(form.Groups["value"].Captures))
            conditions.Add(AnyOf(kind, node.With(key.Value), value.Value));
        var pattern = new Pattern(node, kind, [.. conditions]);
        return Contradictions.In(pattern, names) is { } reason
            ? throw node.Error($"no event can match {Suggestion.Quote(node.Text)}: {reason}")
            : pattern;
    }

    [GeneratedRegex(
        """^(?>\s*)(?:(?<subject>[^=]+)\.)?(?<event>[^\s.=]+)(?:\s+(?<key>\w+)\s*=\s*(?<value>"[^"]*"|'[^']*'|[^\s"']\S*))*\s*$"""
    )]
    private static partial Regex Form();

    private static IEnumerable<string> KeysOf(EventKind kind)
    {
        var keys = kind.Keys();
        return
        [
            .. keys.FlagWords(),
            .. keys.HasFlag(EventKeys.Intent) ? ["action", "extra"] : Array.Empty<string>(),
            .. kind.HasProcess() ? ["process"] : Array.Empty<string>(),
            .. keys.HasFlag(EventKeys.Exception) || kind is EventKind.Anr or EventKind.ConnectionLeaked
                ? ["message"]
                : Array.Empty<string>(),
        ];
    }

    private static Condition Is<T>(string key, Func<Event, T> read, T expected) =>
        new(key, [expected], happened => EqualityComparer<T>.Default.Equals(read(happened), expected));

    private static string OneOf(
        Node value,
        string what,
        IReadOnlyCollection<string> known,
        StringComparison comparison = StringComparison.Ordinal
    ) => known.FirstOrDefault(word => word.Equals(value.Text, comparison)) ?? throw value.Unknown(what, known);

    private static string? TextOrNull(Node value) => value.Text == "null" ? null : value.Text;

    /// <summary>A number is the whole value. A name is a bit, whatever other bits are set.</summary>
    private static Condition Flags(Node value)
    {
        if (int.TryParse(value.Text, CultureInfo.InvariantCulture, out _))
            return Is("flags", happened => happened.Flags, value.Integer(max: AllStartFlags));
        var bits = value.Text.Split('+').Aggregate(0, (all, word) => all | Flag(value.With(word)));
        return new(
            "flags",
            [.. Enumerable.Range(0, AllStartFlags + 1).Where(flags => (flags & bits) == bits)],
            happened => (happened.Flags & bits) == bits
        );
    }

    /// <summary>Also as .NET for Android spells it: Retry, or StartCommandFlags.Retry.</summary>
    private static int Flag(Node word) =>
        word.Text.Split('.')[^1] switch
        {
            "START_FLAG_REDELIVERY" or "Redelivery" => StartFlags.Redelivery,
            "START_FLAG_RETRY" or "Retry" => StartFlags.Retry,
            _ => throw word.Unknown("flag", ["START_FLAG_RETRY", "START_FLAG_REDELIVERY"]),
        };

    private static Condition Exception(Node value)
    {
        var type = ExceptionType.Find(value.Text)
            ?? throw value.Unknown("exception", ExceptionType.All.Select(each => each.Name));
        return new("exception", [.. ExceptionType.All.Where(each => each.Extends(type.Name))], type.IsIn);
    }

    private static Condition Message(Node value) =>
        value.Text.AsSpan().ContainsAny("“”‘’")
            ? throw value.Error("no message of Android has a curly quote; put straight quotes around the value")
            : new("message", [value.Text], happened => MessageText.IsIn(value.Text, happened));

    private Condition Subject(EventKind kind, Node subject)
    {
        var keys = kind.Keys();
        var key =
            keys.HasFlag(EventKeys.Connection) ? "connection"
            : keys.HasFlag(EventKeys.Service) ? "service"
            : keys.HasFlag(EventKeys.Receiver) ? "receiver"
            : keys.HasFlag(EventKeys.Call) && names.FindProcess(subject.Text) is null ? "call"
            : "process";
        return Read(key, subject);
    }

    private Condition AnyOf(EventKind kind, Node key, string values)
    {
        var known = OneOf(key, $"key of {kind.Word()}", [.. KeysOf(kind)], StringComparison.OrdinalIgnoreCase);
        var options = (values[0] is '"' or '\'' ? [values[1..^1]] : values.Split('|'))
            .Select(value => Read(known, key.With(value)))
            .ToArray();
        return options is [var only]
            ? only
            : new(known, [.. options.SelectMany(option => option.Values)], happened =>
                Array.Exists(options, option => option.Holds(happened))
            );
    }

    private Condition Read(string key, Node value) =>
        key switch
        {
            "service" => Is(key, happened => happened.Service, names.Service(value)),
            "connection" => Is(key, happened => happened.Connection, OneOf(value, key, connections)),
            "process" => Is(key, happened => happened.Process, names.Process(value)),
            "package" => Is(key, happened => happened.Package, names.Package(value)),
            "call" => Is(
                key,
                happened => happened.Call,
                value.With(OneOf(value, key, CallWords, StringComparison.OrdinalIgnoreCase)).Enum<Op>(key)
            ),
            "intent" => Is(key, happened => happened.Intent is not null, OneOf(value, key, ["null", "set"]) == "set"),
            "action" => Is(key, happened => happened.Action ?? happened.Intent?.Action, TextOrNull(value)),
            "receiver" => Is(key, happened => happened.Receiver, names.Receiver(value)),
            "type" => Is(
                key,
                happened => happened.Type,
                value.With(OneOf(value, key, ["none", "dataSync", "mediaProcessing"])).Enum<ForegroundTypes>(key)
            ),
            "extra" => Is(key, happened => happened.Intent?.Extra, TextOrNull(value)),
            "flags" => Flags(value),
            "startId" => Is(key, happened => happened.StartId, value.Integer(min: 1)),
            "delay" => Is(key, happened => happened.Delay, value.Duration),
            "reason" => Is(key, happened => happened.Reason, value.Enum<DeathReason>(key)),
            "exception" => Exception(value),
            "value" => Is(key, happened => happened.Value, ReturnValue(value)),
            "message" => Message(value),
            _ => throw value.Error($"a pattern cannot test '{key}'"),
        };

    private object? ReturnValue(Node value) =>
        value.Text switch
        {
            "null" => null,
            "true" => true,
            "false" => false,
            _ => names.Service(value),
        };
}
