using System.Text.Json.Nodes;
using ServiceLaunch.Input;

namespace ServiceLaunch.Protocol;

/// <summary>
/// What a driver says of itself. The defaults are those of a driver that answers hello with an error.
/// </summary>
internal sealed record Hello
{
    private const int Version = 1;

    /// <summary>
    /// What "all" means in a hello. It must not grow, or a driver would be asked for what it never had.
    /// </summary>
    public const Extensions FirstExtensions = Extensions.Receivers - 1;

    public static readonly Hello Default = new();

    public string Name { get; init; } = "the driver";

    public IReadOnlyList<int> Apis { get; init; } = Platform.DefaultLevels;

    public bool Stepped { get; init; } = true;

    public IReadOnlySet<Op> Ops { get; init; } = Enum.GetValues<Op>().ToHashSet();

    public IReadOnlySet<EventKind> Events { get; init; } = Enum.GetValues<EventKind>().ToHashSet();

    public Extensions Extensions { get; init; }

    public static Hello Read(Node reply)
    {
        var fields = new Fields(reply);
        if (fields["error"] is not null)
            return Default;
        if ((fields["protocol"] ?? fields["stepped"] ?? fields["name"] ?? fields["apis"] ?? fields["ops"]) is null)
            throw reply.Error("'protocol' is missing from the reply to hello");
        if (fields["protocol"] is { } version && version.Integer() != Version)
            throw version.Error($"this is protocol {version.Text}, and only {Version} is known");
        var hello = new Hello
        {
            Name = fields["name"]?.Text ?? Default.Name,
            Apis = fields["apis"] is { } apis ? [.. apis.Items.Select(api => api.Integer()).Distinct()] : Default.Apis,
            Stepped = fields["stepped"]?.Boolean ?? true,
            Ops = ReadWords<Op>(fields["ops"], "op") ?? Default.Ops,
            Events = ReadWords<EventKind>(fields["events"], "event") ?? Default.Events,
            Extensions = (ReadWords<Extensions>(fields["extensions"], "extension") ?? []).Aggregate(
                Extensions.None,
                (all, one) => all | (one == Extensions.All ? FirstExtensions : one)
            ),
        };
        return hello.Stepped
            ? hello
            : hello with
            {
                Ops = hello.Ops.Except([Op.Run, Op.Notice, Op.Advance]).ToHashSet(),
            };
    }

    /// <summary>Whether the driver has the op of a step and the extensions that the step uses.</summary>
    public bool Has(Step step) => Ops.Contains(step.Op) && Extensions.HasFlag(step.Needs());

    public JsonObject ToJson()
    {
        var json = new JsonObject
        {
            ["protocol"] = Version,
            ["name"] = Name,
            ["apis"] = new JsonArray([.. Apis.Select(api => (JsonNode)api)]),
            ["stepped"] = Stepped,
        };
        if (!Ops.SetEquals(Default.Ops))
            json["ops"] = RequestWriter.Strings(Ops.Order().Select(op => op.Word()));
        if (!Events.SetEquals(Default.Events))
            json["events"] = RequestWriter.Strings(Events.Order().Select(kind => kind.Word()));
        if (Extensions != Extensions.None)
            json["extensions"] = RequestWriter.Strings(
                Extensions.FlagWords().Where(word => word != Extensions.All.Word())
            );
        return json;
    }

    /// <summary>
    /// A driver may list words of its own, but a slip for one of ours would silently take scenarios away.
    /// </summary>
    private static HashSet<T>? ReadWords<T>(Node? list, string what)
        where T : struct, Enum
    {
        if (list is null)
            return null;
        var known = new HashSet<T>();
        foreach (var word in list.Items)
        {
            if (Words<T>.TryParse(word.Text, out var value))
                known.Add(value);
            else if (word.Text is not ("hello" or "reset") && Suggestion.Nearest(word.Text, Words<T>.All) is not null)
                throw word.Unknown(what, Words<T>.All);
        }

        return known;
    }
}
