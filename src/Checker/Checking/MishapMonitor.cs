using ServiceLaunch.Input;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>Watches a search for the crashes, ANRs and exceptions that no check mentions.</summary>
internal sealed class MishapMonitor(Scenario scenario, Location specLocation)
{
    /// <summary>An excusable one is dropped if the same mishap is expected where a check sees it.</summary>
    private readonly Dictionary<(Mishap Mishap, Location, string?), (Warning Warning, bool IsExcusable)> warnings = [];
    private readonly HashSet<Mishap> expected = [];
    private readonly List<Pattern> wanted = [.. scenario.Stages.OfType<CheckStage>().SelectMany(check => check.Wanted)];
    private readonly CheckStage? lastCheck = scenario.Stages.OfType<CheckStage>().LastOrDefault();

    /// <summary>The scripted calls of the current step, each with the number of events before it.</summary>
    private readonly List<(Step Call, int EventsBefore)> calls = [];

    public IEnumerable<Warning> Warnings =>
        warnings
            .Where(each => !(each.Value.IsExcusable && expected.Contains(each.Key.Mishap)))
            .Select(each => each.Value.Warning);

    /// <summary>Set once the search has gone on to other orders of hash tables.</summary>
    public bool IsInOtherOrder { get; set; }

    public static bool IsMishap(EventKind kind) =>
        kind is EventKind.Crash or EventKind.Anr or EventKind.Threw or EventKind.ExceptionHandled;

    public void NoteScriptedCall(Step call, int eventsBefore) => calls.Add((call, eventsBefore));

    /// <summary>Drops what a step that is not observed has left.</summary>
    public void Forget() => calls.Clear();

    /// <summary>Takes in the device's last step.</summary>
    /// <param name="device">It has just taken the step.</param>
    /// <param name="step">As the spec has it.</param>
    /// <param name="check">The check that looks at this step.</param>
    /// <param name="isLaunch">The step belongs to the launch, before the first step of the spec.</param>
    public void Observe(Device device, Step? step, CheckStage? check, bool isLaunch = false)
    {
        for (var i = 0; i < device.Events.Count; i++)
        {
            var happened = device.Events[i];
            if (!IsMishap(happened.Kind) || step?.Op == Op.Throw)
                continue;
            var isLate = check is null && !isLaunch && lastCheck is not null;
            var isBannedTooEarly = isLate && lastCheck!.Banned.Any(pattern => pattern.Matches(happened));
            var mishap = new Mishap(happened.Kind, happened.Process, PlaceOf(i, happened, step));
            if (!isBannedTooEarly && IsMentioned(device, i, step, check?.Wanted ?? []))
            {
                expected.Add(mishap);
                continue;
            }

            // A crash that is expected once may recur with each restart. That of a step must be expected of that step.
            var isOfStep = happened.Kind == EventKind.Threw && step is { IsCall: true };
            var isExcusable = !isBannedTooEarly && !isOfStep && IsMentioned(device, i, step, wanted);
            var place = mishap.Source ?? (isLate ? lastCheck!.Location : specLocation);
            var key = (mishap, place, happened.Exception);
            if (!warnings.TryGetValue(key, out var known) || (known.IsExcusable && !isExcusable))
                warnings[key] = (Describe(happened, place, isLate, isLaunch, isExcusable), isExcusable);
        }

        Forget();
    }

    private static bool IsEscape(Event? happened) => happened?.Kind is EventKind.Crash or EventKind.ExceptionHandled;

    private bool IsMentioned(Device device, int index, Step? step, IEnumerable<Pattern> patterns)
    {
        var (events, happened) = (device.Events, device.Events[index]);
        if (device.Violations.Exists(violation => scenario.Reports.Any(expected => expected.Id == violation.Id)))
            return true;

        // An exception that escapes from a script is told of as what it leads to.
        if (happened.Kind == EventKind.Threw)
            return IsWanted(happened) || (step is not { IsCall: true } && events.Skip(index + 1).Any(IsEscape));

        var death = new Event(EventKind.ProcessDied)
        {
            Process = happened.Process,
            Reason = happened.Kind == EventKind.Anr ? DeathReason.Anr : DeathReason.Crash,
        };
        return IsWanted(happened)
            || (
                IsEscape(happened)
                && index > 0
                && events[index - 1] is { Kind: EventKind.Threw } cause
                && IsWanted(cause)
            )
            || (
                happened.Kind != EventKind.ExceptionHandled
                && patterns.Any(pattern => pattern.Matches(death) && pattern.ValuesOf<DeathReason>("reason").Any())
            );

        bool IsWanted(Event each) => patterns.Any(pattern => pattern.Matches(each));
    }

    /// <summary>The step or scripted call that it came of, if any.</summary>
    private Location? PlaceOf(int index, Event happened, Step? step)
    {
        var source = happened.Kind == EventKind.Anr ? null : calls.FindLast(each => each.EventsBefore <= index).Call;
        return
            (source ?? (step is { IsCall: true } ? step : null)) is { } call
            && scenario.Places.TryGetValue(call, out var place)
            ? place
            : null;
    }

    private Warning Describe(Event happened, Location place, bool isLate, bool isLaunch, bool isWantedElsewhere)
    {
        var (id, what) = happened.Kind switch
        {
            EventKind.Crash => (WarningIds.Crash, $"{happened.Process} crashes with {happened.Exception}"),
            EventKind.Anr => (WarningIds.Anr, $"{happened.Process} has an ANR"),
            EventKind.Threw => (WarningIds.Exception, $"{happened.Call.Word()} throws {happened.Exception}"),
            _ => (WarningIds.Exception, $"{happened.Exception} escapes from a callback in {happened.Process}"),
        };
        var silence = isWantedElsewhere ? "the next check does not mention it" : "no check mentions it";
        var advice =
            isLaunch ? " during the launch, which no check sees; to check it, write launch: false and a launch step"
            : isLate ? " after the last check, which does not see it; end the spec with a wait and a check"
            : $", and {silence}; if that is meant, put '{happened.Kind.Word()}' under expect or sometimes";
        var order = IsInOtherOrder ? "if a hash table is walked in another order, " : "";
        return new(id, $"{order}{what}{advice}{(happened.Message is { } said ? $" ({said})" : "")}", place);
    }

    /// <summary>What went wrong, and the step or scripted call that it came of.</summary>
    private readonly record struct Mishap(EventKind Kind, Name? Process, Location? Source);
}
