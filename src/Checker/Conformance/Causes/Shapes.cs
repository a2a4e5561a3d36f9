using System.Text.Json;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>Names a deviation that fits no known cause after its shape, as in "missing-destroy-after-unbind".</summary>
internal static class Shapes
{
    private const string NoRule =
        "This fits no known cause, so it is named after its shape. The run shows what Android does.";

    private static readonly Circumstances[] Calls =
    [
        Circumstances.StopSelf,
        Circumstances.Stop,
        Circumstances.Start,
        Circumstances.Bind,
        Circumstances.Unbind,
    ];

    /// <summary>Every id that <see cref="Of(Deviation)"/> can give.</summary>
    public static IEnumerable<string> Ids =>
        AllSymptoms()
            .SelectMany(symptom => Calls.Append(Circumstances.None).Select(call => Of(symptom, call).Id))
            .Distinct();

    public static Cause Of(Deviation deviation) =>
        Of(deviation.Symptom, Array.Find(Calls, call => deviation.Suspects is [.., var last] && last.Has(call)));

    private static Cause Of(Symptom symptom, Circumstances call)
    {
        var (word, name) = (symptom.Event?.Word(), Kebab(symptom.Event?.Word()));
        var (callWord, callName) = (symptom.Call?.Word(), Kebab(symptom.Call?.Word()));

        // When a service is created, bound or destroyed is decided in several places, each with its own faults.
        var isDecision = symptom.IsAboutBinding || symptom.Event is EventKind.OnCreate or EventKind.OnDestroy;
        var after = isDecision && call != Circumstances.None ? call.Word() : null;
        var (suffix, when) = after is null ? ("", "") : ($"-after-{Kebab(after)}", $" after {Article(after)} {after}");
        var key = symptom.Key == EventKeys.None ? null : symptom.Key.Word();
        var (id, summary) = symptom.Kind switch
        {
            SymptomKind.Missing => ($"missing-{name}{suffix}", $"{word} is missing{when}"),
            SymptomKind.Extra => ($"extra-{name}{suffix}", $"{word} comes{when} where Android gives none"),
            SymptomKind.Skipped => ($"skipped-{name}", $"a service runs without {word}"),
            SymptomKind.Repeated => ($"repeated-{name}", $"{word} comes twice"),
            SymptomKind.WrongKey when symptom.Key == EventKeys.Exception => (
                "wrong-exception",
                "an exception is of the wrong class"
            ),
            SymptomKind.WrongKey when symptom.Key == EventKeys.Service => (
                "wrong-service",
                "a callback names the wrong service"
            ),
            SymptomKind.WrongKey when symptom.Call is not null => (
                $"wrong-{callName}-result",
                $"{callWord} returns the wrong value"
            ),
            SymptomKind.WrongKey => ($"wrong-{name}-{Kebab(key)}", $"{word} has the wrong {key}"),
            SymptomKind.WrongProcess => ("wrong-process", "an event comes from the wrong process"),
            SymptomKind.Threw => ($"{callName}-throws", $"{callWord} throws where Android returns"),
            SymptomKind.DidNotThrow => ($"{callName}-does-not-throw", $"{callWord} returns where Android throws"),
            SymptomKind.Refused => ($"{callName}-refused", $"the driver refuses a {callWord} that is possible"),
            SymptomKind.CarriedOut => ($"impossible-{callName}", $"the driver carries out an impossible {callWord}"),
            SymptomKind.WrongState => ("wrong-state", "the events are right, but the state is not"),
            _ => ("wrong-reply", "the events are right, but they are not in the right replies"),
        };
        return new(id, summary, NoRule);
    }

    private static string Article(string word) => word.StartsWith('u') ? "an" : "a";

    /// <summary>"service-connected" for "onServiceConnected".</summary>
    private static string? Kebab(string? word) =>
        word is null ? null
        : JsonNamingPolicy.KebabCaseLower.ConvertName(word) is var name
        && name.StartsWith("on-", StringComparison.Ordinal)
            ? name[3..]
        : name;

    private static IEnumerable<Symptom> AllSymptoms()
    {
        SymptomKind[] ofEvents = [SymptomKind.Missing, SymptomKind.Extra, SymptomKind.Repeated];
        SymptomKind[] ofCalls =
        [
            SymptomKind.Threw,
            SymptomKind.DidNotThrow,
            SymptomKind.Refused,
            SymptomKind.CarriedOut,
        ];
        var (events, ops) = (Enum.GetValues<EventKind>(), Enum.GetValues<Op>());
        return
        [
            new(SymptomKind.Skipped, EventKind.OnCreate),
            new(SymptomKind.WrongProcess),
            new(SymptomKind.WrongState),
            new(SymptomKind.WrongReply),
            .. ofEvents.SelectMany(kind => events.Select(each => new Symptom(kind, each))),
            .. ofCalls.SelectMany(kind => ops.Select(op => new Symptom(kind, Call: op))),
            .. ops.Select(op => new Symptom(SymptomKind.WrongKey, EventKind.Returned, EventKeys.Value, op)),
            .. events.SelectMany(each =>
                Enum.GetValues<EventKeys>()
                    .Where(key => key != EventKeys.None && each.Keys().HasFlag(key))
                    .Select(key => new Symptom(SymptomKind.WrongKey, each, key))
            ),
        ];
    }
}
