using System.Globalization;
using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>A test of one event, written <c>Subject.event key=value…</c>.</summary>
internal sealed class Pattern(Node source, EventKind kind, Func<Event, bool>[] tests)
{
    public Location Location => source.Location;

    public EventKind Kind => kind;

    public bool Matches(Event happened) => happened.Kind == kind && Array.TrueForAll(tests, test => test(happened));

    public override string ToString() => source.Text;
}

/// <summary>Reads patterns, and refuses any that no event could match because of how it is written.</summary>
internal sealed partial class PatternReader(SpecDialect names, IReadOnlyCollection<string> connections)
{
    private static readonly string[] CallWords =
    [
        .. Enum.GetValues<Op>().Where(op => op < Op.Launch && op is not (Op.Throw or Op.Block)).Select(Words.Word),
    ];

    private static readonly string[] Exceptions =
    [
        "SecurityException",
        "IllegalArgumentException",
        "IllegalStateException",
        "RuntimeException",
        "RemoteServiceException",
        "ClassNotFoundException",
        "TransactionTooLargeException",
        "BackgroundServiceStartNotAllowedException",
        "ForegroundServiceStartNotAllowedException",
        "ForegroundServiceDidNotStartInTimeException",
        "MissingForegroundServiceTypeException",
        "StartForegroundCalledOnStoppedServiceException",
    ];

    public Pattern Read(Node node)
    {
        var form = Form().Match(node.Text);
        if (!form.Success)
            throw node.Error(
                $"{Suggestion.Quote(node.Text)} is not a pattern; write Subject.event key=value, with quotes around a value that has spaces"
            );
        var kind = node.With(form.Groups["event"].Value).Enum<EventKind>("event");
        var tests = form.Groups["key"]
            .Captures.Select(
                (key, index) => AnyOf(kind, node.With(key.Value), form.Groups["value"].Captures[index].Value)
            );
        if (form.Groups["subject"].Success)
            tests = tests.Prepend(Subject(kind, node.With(form.Groups["subject"].Value)));
        return new(node, kind, [.. tests]);
    }

    [GeneratedRegex(
        """^\s*(?:(?<subject>[^=]+)\.)?(?<event>[^\s.=]+)(?:\s+(?<key>\w+)\s*=\s*(?<value>"[^"]*"|'[^']*'|[^\s"']\S*))*\s*$""",
        RegexOptions.None,
        1000
    )]
    private static partial Regex Form();

    private static Func<Event, bool> Is<T>(Func<Event, T> read, T expected) =>
        happened => EqualityComparer<T>.Default.Equals(read(happened), expected);

    private static string OneOf(
        Node value,
        string what,
        IReadOnlyCollection<string> known,
        StringComparison comparison = StringComparison.Ordinal
    ) => known.FirstOrDefault(word => word.Equals(value.Text, comparison)) ?? throw value.Unknown(what, known);

    private static int StartFlags(Node value) =>
        int.TryParse(value.Text, CultureInfo.InvariantCulture, out _)
            ? value.Integer(max: 3)
            : value
                .Text.Split('+')
                .Sum(word =>
                    OneOf(value.With(word), "flag", ["START_FLAG_RETRY", "START_FLAG_REDELIVERY"])
                        .EndsWith("RETRY", StringComparison.Ordinal)
                        ? Model.StartFlags.Retry
                        : Model.StartFlags.Redelivery
                );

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

    private Func<Event, bool> Subject(EventKind kind, Node subject)
    {
        var keys = kind.Keys();
        var key =
            keys.HasFlag(EventKeys.Connection) ? "connection"
            : keys.HasFlag(EventKeys.Service) ? "service"
            : keys.HasFlag(EventKeys.Call) && names.FindProcess(subject.Text) is null ? "call"
            : "process";
        return Test(key, subject);
    }

    private Func<Event, bool> AnyOf(EventKind kind, Node key, string values)
    {
        var known = OneOf(key, $"key of {kind.Word()}", [.. KeysOf(kind)], StringComparison.OrdinalIgnoreCase);
        var tests = (values[0] is '"' or '\'' ? [values[1..^1]] : values.Split('|'))
            .Select(value => Test(known, key.With(value)))
            .ToArray();
        return happened => Array.Exists(tests, test => test(happened));
    }

    private Func<Event, bool> Test(string key, Node value) =>
        key switch
        {
            "service" => Is(happened => happened.Service, names.Service(value)),
            "connection" => Is(happened => happened.Connection?.Text, OneOf(value, "connection", connections)),
            "process" => Is(happened => happened.Process, names.Process(value)),
            "package" => Is(happened => happened.Package, names.Package(value)),
            "call" => Is(
                happened => happened.Call,
                value.With(OneOf(value, "call", CallWords, StringComparison.OrdinalIgnoreCase)).Enum<Op>("call")
            ),
            "intent" => Is(happened => happened.Intent is null, OneOf(value, "intent", ["null", "set"]) == "null"),
            "action" => Is(happened => happened.Intent?.Action, value.Text == "null" ? null : value.Text),
            "extra" => Is(happened => happened.Intent?.Extra, value.Text == "null" ? null : value.Text),
            "flags" => Is(happened => happened.Flags, StartFlags(value)),
            "startId" => Is(happened => happened.StartId, value.Integer(min: 1)),
            "delay" => Is(happened => happened.Delay, value.Duration),
            "reason" => Is(happened => happened.Reason, value.Enum<DeathReason>("reason")),
            "exception" => Is(happened => happened.Exception, OneOf(value, "exception", Exceptions)),
            "value" => Is(
                happened => happened.Value,
                value.Text switch
                {
                    "null" => null,
                    "true" => true,
                    "false" => false,
                    _ => (object)names.Service(value),
                }
            ),
            _ => happened => happened.Message?.Contains(value.Text, StringComparison.Ordinal) == true,
        };
}
