using ServiceLaunch.Input;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>Watches a search for the crashes, ANRs and exceptions that no check mentions.</summary>
internal sealed class MishapMonitor(Scenario scenario, Location specLocation)
{
    private readonly Dictionary<(EventKind, Location, Name?, string?), Warning> warnings = [];
    private readonly List<Pattern> wanted = [.. scenario.Stages.OfType<CheckStage>().SelectMany(check => check.Wanted)];
    private readonly CheckStage? lastCheck = scenario.Stages.OfType<CheckStage>().LastOrDefault();

    /// <summary>The scripted calls of the current step, each with the number of events before it.</summary>
    private readonly List<(Step Call, int EventsBefore)> calls = [];

    public IEnumerable<Warning> Warnings => warnings.Values;

    /// <summary>Set once the search has gone on to other orders of hash tables.</summary>
    public bool IsInOtherOrder { get; set; }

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
            if (
                happened.Kind is not (EventKind.Crash or EventKind.Anr or EventKind.Threw or EventKind.ExceptionHandled)
            )
                continue;
            var isLate = check is null && !isLaunch && lastCheck is not null;
            var isBannedTooEarly = isLate && lastCheck!.Banned.Any(pattern => pattern.Matches(happened));
            if (step?.Op == Op.Throw || (!isBannedTooEarly && IsMentioned(device, i, step, check)))
                continue;
            var place = PlaceOf(i, happened, step) ?? (isLate ? lastCheck!.Location : specLocation);
            var key = (happened.Kind, place, happened.Process, happened.Exception);
            if (!warnings.ContainsKey(key))
                warnings[key] = Describe(happened, place, isLate, isLaunch);
        }

        Forget();
    }

    private static bool IsEscape(Event? happened) => happened?.Kind is EventKind.Crash or EventKind.ExceptionHandled;

    private bool IsMentioned(Device device, int index, Step? step, CheckStage? check)
    {
        var (events, happened) = (device.Events, device.Events[index]);
        if (device.Violations.Exists(violation => scenario.Reports.Any(expected => expected.Id == violation.Id)))
            return true;

        // An exception that escapes is told of as what it leads to. One from a step must be expected of that step.
        if (happened.Kind == EventKind.Threw)
            return step is { IsCall: true }
                ? check?.Wanted.Any(pattern => pattern.Matches(happened)) == true
                : events.Skip(index + 1).Any(IsEscape) || IsWanted(happened);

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
                && wanted.Exists(pattern => pattern.Matches(death) && pattern.ValuesOf<DeathReason>("reason").Any())
            );
    }

    private bool IsWanted(Event happened) => wanted.Exists(pattern => pattern.Matches(happened));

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

    private Warning Describe(Event happened, Location place, bool isLate, bool isLaunch)
    {
        var (id, what) = happened.Kind switch
        {
            EventKind.Crash => (WarningIds.Crash, $"{happened.Process} crashes with {happened.Exception}"),
            EventKind.Anr => (WarningIds.Anr, $"{happened.Process} has an ANR"),
            EventKind.Threw => (WarningIds.Exception, $"{happened.Call.Word()} throws {happened.Exception}"),
            _ => (WarningIds.Exception, $"{happened.Exception} escapes from a callback in {happened.Process}"),
        };
        var advice =
            isLaunch ? " during the launch, which no check sees; to check it, write launch: false and a launch step"
            : isLate ? " after the last check, which does not see it; end the spec with a wait and a check"
            : $", and no check mentions it; if that is meant, put '{happened.Kind.Word()}' under expect or sometimes";
        var order = IsInOtherOrder ? "if a hash table is walked in another order, " : "";
        return new(id, $"{order}{what}{advice}{(happened.Message is { } said ? $" ({said})" : "")}", place);
    }
}
