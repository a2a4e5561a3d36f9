using System.Text.RegularExpressions;
using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>
/// Finds a <c>never</c> that nothing in the spec could bring about. One that holds because of a rule of Android is the
/// point of a spec, and is left alone.
/// </summary>
internal sealed partial class HollowBans(Reach reach, DeviceSetup setup, IReadOnlyList<Platform> levels)
{
    /// <param name="scenario">The spec at one level.</param>
    /// <param name="levels">All the spec's: to ban an event below the level that brought it draws a contrast.</param>
    /// <param name="suspicions">Where each banned pattern is judged.</param>
    public static void Judge(Scenario scenario, IReadOnlyList<Platform> levels, Suspicions suspicions)
    {
        var reach = new Reach(scenario);
        var bans = new HollowBans(reach, scenario.Setup, levels);
        foreach (var stage in scenario.Stages)
        {
            reach.Add(stage);
            foreach (var pattern in (stage as CheckStage)?.Banned ?? [])
                suspicions.Judge(
                    WarningIds.CannotHappen,
                    pattern.Location,
                    bans.Reason(pattern) is { } reason
                        ? $"nothing before this check could bring about {Suggestion.Quote($"{pattern}")}: {reason}"
                        : null
                );
        }
    }

    private string? Reason(Pattern pattern) =>
        Level(pattern)
        ?? Call(pattern)
        ?? Service(pattern)
        ?? Receiver(pattern)
        ?? Sent(pattern, "action", Actions)
        ?? Sent(pattern, "extra", ban => IntentsFor(ban).Select(intent => intent.Extra))
        ?? TimedType(pattern)
        ?? Delay(pattern)
        ?? Connection(pattern)
        ?? Process(pattern)
        ?? Death(pattern)
        ?? Handler(pattern)
        ?? Message(pattern);

    private string? Level(Pattern pattern)
    {
        if (!levels.Any(level => level.Has(pattern.Kind)))
            return $"{pattern.Kind.Word()} exists only at API {LevelsThat(level => level.Has(pattern.Kind))}";
        if (
            pattern.ValuesOf<ForegroundTypes>("type").ToList() is [_, ..] types
            && !types.Contains(ForegroundTypes.None)
            && !levels.Any(level => level.LimitsForegroundTime)
        )
            return $"a type runs out of time only at API {LevelsThat(level => level.LimitsForegroundTime)}";
        return
            pattern.ValuesOf<ExceptionType>("exception").MinBy(type => type.FirstApi) is { } oldest
            && oldest.FirstApi > levels[^1].Api
            ? $"{oldest.Name} exists only from API {oldest.FirstApi}"
            : null;
    }

    private static string LevelsThat(Func<Platform, bool> test) =>
        LevelRanges.Of(Platform.All.Where(test).Select(level => level.Api));

    private string? Call(Pattern pattern)
    {
        if (pattern.Kind is not (EventKind.Returned or EventKind.Threw))
            return null;
        var (calls, callers) = (pattern.ValuesOf<Op>("call").ToList(), pattern.ValuesOf<Name>("process").ToList());
        var made = reach.Steps.FindAll(step => calls.Count == 0 ? step.IsCall : calls.Contains(step.Op));
        var call = calls.Count == 0 ? "a call" : $"the call {calls[0].Word()}";

        // A call of a script has no process.
        return made.Count == 0 ? $"no step or script makes {call}"
            : callers.Count > 0 && !made.Exists(step => step.Process is null || callers.Contains(step.Process))
                ? $"no step or script makes {call} from {callers[0]}"
            : null;
    }

    private IEnumerable<Intent> IntentsFor(Pattern pattern)
    {
        var services = pattern.ValuesOf<Name>("service").ToList();
        return reach
            .Steps.Where(step => step.TakesIntent)
            .Where(step => services.Count == 0 || services.Exists(service => Reach.MayGoTo(step, service)))
            .Select(step => step.Intent)
            .OfType<Intent>();
    }

    private IEnumerable<string?> Actions(Pattern pattern)
    {
        if (pattern.Kind != EventKind.OnReceive)
            return IntentsFor(pattern).Select(intent => intent.Action);
        var named = pattern.ValuesOf<Name>("receiver").ToList();
        return reach
            .Broadcasts.Where(broadcast => named.Count == 0 || named.Contains(broadcast.Receiver))
            .Select(broadcast => broadcast.Action);
    }

    private static string? Sent(Pattern pattern, string key, Func<Pattern, IEnumerable<string?>> read)
    {
        if (!pattern.ValuesOf<string>(key).Any())
            return null;
        var sent = read(pattern).OfType<string>().Distinct().ToList();
        if (pattern.ValuesOf<string>(key).FirstOrDefault(value => !sent.Contains(value)) is not { } unsent)
            return null;
        var meant = sent.Find(value => value.EndsWith($".{unsent}", StringComparison.Ordinal));
        var hint =
            unsent.AsSpan().ContainsAny('*', '?') ? "; a pattern has no wildcards, so leave the key out"
            : unsent.Contains('|', StringComparison.Ordinal) ? "; write a|b without quotes for either value"
            : (meant ?? Suggestion.Nearest(unsent, sent)) is { } near ? $"; did you mean {Suggestion.Quote(near)}?"
            : "";
        var addressee = pattern.ValuesOf<Name>("service").Concat(pattern.ValuesOf<Name>("receiver")).FirstOrDefault();
        var target = addressee is null ? "" : $" to {addressee.SimpleName}";
        return $"no step or script sends the {key} {Suggestion.Quote(unsent)}{target}{hint}";
    }

    private string? Connection(Pattern pattern)
    {
        if (!pattern.Kind.IsConnectionCallback() && pattern.Kind != EventKind.ConnectionLeaked)
            return null;
        var (named, services) = (pattern.ValuesOf<Name>("connection").ToList(), pattern.ValuesOf<Name>("service"));
        var binds = reach.Steps.FindAll(step =>
            step.Op == Op.BindService
            && step.Connection is not null
            && (named.Count == 0 || named.Contains(step.Connection))
        );
        var connection = named.Count == 0 ? "a connection" : named[0].Text;
        return binds.Count == 0 ? $"no step or script binds {connection}"
            : services.Any() && !binds.Exists(bind => services.Any(service => Reach.MayGoTo(bind, service)))
                ? $"no step or script binds {connection} to {services.First().SimpleName}"
            : null;
    }

    /// <summary>That a bystander is not created is a fair thing to ask, but more than that it cannot do.</summary>
    private string? Service(Pattern pattern) =>
        pattern.Kind != EventKind.OnCreate
        && pattern.ValuesOf<Name>("service").Concat(pattern.ValuesOf<Name>("value")).ToList()
            is [var first, ..] services
        && !services.Exists(reach.MayRun)
            ? $"no step or script starts or binds {first.SimpleName}"
            : null;

    /// <summary>That an update leaves a receiver of the app asleep is a rule of Android.</summary>
    private string? Receiver(Pattern pattern)
    {
        if (pattern.Kind != EventKind.OnReceive)
            return null;
        var named = pattern.ValuesOf<Name>("receiver").ToList();
        var isAddressed = setup.Apps.Any(app =>
            app.Receivers.Select(app.ComponentOf)
                .Where(receiver => named.Count == 0 || named.Contains(receiver))
                .Any(receiver => reach.MayWake(receiver) || reach.MayUpdate(app.Package))
        );
        return isAddressed
            ? null
            : $"no step sends a broadcast{(named.Count == 0 ? "" : $" to {named[0].SimpleName}")}";
    }

    private string? TimedType(Pattern pattern)
    {
        if (pattern.ValuesOf<ForegroundTypes>("type").ToList() is not [_, ..] types)
            return null;
        var named = pattern.ValuesOf<Name>("service").ToList();
        var needed = types.ConvertAll(type => type == ForegroundTypes.None ? ForegroundTypes.ShortService : type);
        var isDeclared = setup.Apps.Any(app =>
            app.Services.Where(service => named.Count == 0 || named.Contains(app.ComponentOf(service)))
                .Any(service => needed.Exists(type => service.ForegroundTypes.HasFlag(type)))
        );
        return isDeclared ? null
            : named.Count == 0 ? $"no service has the type {needed[0].Word()}"
            : $"{named[0].SimpleName} does not have the type {needed[0].Word()}";
    }

    private static string? Delay(Pattern pattern) =>
        pattern.Kind == EventKind.RestartScheduled && SmallBareDelay().Match($"{pattern}") is { Success: true } bare
            ? $"a number without a unit is milliseconds; write {bare.Value}s for seconds"
            : null;

    [GeneratedRegex(@"(?<=\bdelay\s*=\s*)[1-9][0-9]?(?=\s|$)")]
    private static partial Regex SmallBareDelay();

    /// <summary>Likewise, that a process is not started.</summary>
    private string? Process(Pattern pattern) =>
        pattern.Kind is not (EventKind.ProcessStarted or EventKind.ApplicationCreated or EventKind.OnCreate)
        && pattern.ValuesOf<Name>("process").ToList() is [var first, ..] processes
        && !processes.Exists(reach.MayStart)
            ? $"no step or script launches, starts, binds or wakes anything in {first}"
            : null;

    private string? Death(Pattern pattern)
    {
        var reasons = pattern.ValuesOf<DeathReason>("reason").Select(WhyNoneDies).ToList();
        return reasons.Contains(null) ? null : reasons.FirstOrDefault();
    }

    /// <summary>A process that fails to start has its app force-stopped.</summary>
    private string? WhyNoneDies(DeathReason reason) =>
        reason switch
        {
            DeathReason.Killed when !Takes(Op.Kill) => "no step or fault is a kill; other deaths have other reasons",
            DeathReason.ForceStop
                when !Takes(Op.ForceStop, Op.Update, Op.BeginUpdate) && setup.Unstartable.Count == 0 =>
                "no step or fault force-stops or updates an app",
            DeathReason.TaskRemoved when !Takes(Op.Swipe, Op.RemoveTask) => "no step or fault removes a task",
            DeathReason.IsolatedNotNeeded when !setup.Apps.Any(app => app.Services.Any(each => each.Isolated)) =>
                "no service is isolated",
            _ => null,
        };

    private bool Takes(params Op[] ops) => reach.Steps.Exists(step => ops.Contains(step.Op));

    private string? Handler(Pattern pattern) =>
        pattern.Kind == EventKind.ExceptionHandled && !setup.Apps.Any(app => app.HandlesExceptions)
            ? "no app has handlesExceptions"
            : null;

    private static string? Message(Pattern pattern) =>
        pattern
            .ValuesOf<string>("message")
            .Select(text =>
                text.Contains('*', StringComparison.Ordinal)
                    ? "a pattern has no wildcards; 'message' is any part of the message"
                : text.EndsWith(',') && !text.Contains(' ', StringComparison.Ordinal)
                    ? "the comma counts as part of the message; put only a space between keys"
                : null
            )
            .FirstOrDefault(reason => reason is not null);
}
