using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>
/// Finds a <c>never</c> that nothing in the spec could bring about. One that holds because of a rule of Android is the
/// point of a spec, and is left alone.
/// </summary>
internal sealed class HollowBans
{
    private readonly IReadOnlyList<Platform> levels;
    private readonly DeviceSetup setup;
    private readonly List<Step> steps;

    private HollowBans(Scenario scenario, IReadOnlyList<Platform> levels) =>
        (this.levels, setup, steps) = (levels, scenario.Setup, [.. scenario.Places.Keys]);

    /// <summary>
    /// <paramref name="levels"/> are all the spec's: to ban an event below the level that brought it draws a contrast.
    /// </summary>
    public static void Judge(Scenario scenario, IReadOnlyList<Platform> levels, Suspicions suspicions)
    {
        HollowBans? bans = null;
        foreach (var pattern in scenario.Stages.OfType<CheckStage>().SelectMany(check => check.Banned))
        {
            var reason = (bans ??= new(scenario, levels)).Reason(pattern);
            suspicions.Judge(
                WarningIds.CannotHappen,
                pattern.Location,
                reason is null
                    ? null
                    : $"nothing in the spec could bring about {Suggestion.Quote($"{pattern}")}: {reason}"
            );
        }
    }

    private string? Reason(Pattern pattern) =>
        Level(pattern)
        ?? Call(pattern)
        ?? Sent(pattern, "action", step => step.Intent?.Action)
        ?? Sent(pattern, "extra", step => step.Intent?.Extra)
        ?? Connection(pattern)
        ?? Service(pattern)
        ?? Handler(pattern);

    private string? Level(Pattern pattern)
    {
        if (!levels.Any(level => level.Has(pattern.Kind)))
            return $"{pattern.Kind.Word()} exists only at API {LevelRanges.Of(Platform.All.Where(other => other.Has(pattern.Kind)).Select(other => other.Api))}";
        return
            pattern.ValuesOf<ExceptionType>("exception").MinBy(type => type.FirstApi) is { } oldest
            && oldest.FirstApi > levels[^1].Api
            ? $"{oldest.Name} exists only from API {oldest.FirstApi}"
            : null;
    }

    private string? Call(Pattern pattern)
    {
        if (pattern.Kind is not (EventKind.Returned or EventKind.Threw))
            return null;
        var calls = pattern.ValuesOf<Op>("call").ToList();
        return steps.Exists(step => calls.Count == 0 ? step.IsCall : calls.Contains(step.Op))
            ? null
            : $"no step or script makes {(calls.Count == 0 ? "a call" : $"the call {calls[0].Word()}")}";
    }

    private string? Sent(Pattern pattern, string key, Func<Step, string?> read)
    {
        var sent = steps.Select(read).OfType<string>().Distinct().ToList();
        if (pattern.ValuesOf<string>(key).FirstOrDefault(value => !sent.Contains(value)) is not { } unsent)
            return null;
        var meant = sent.Find(value => value.EndsWith($".{unsent}", StringComparison.Ordinal));
        var hint =
            unsent.AsSpan().ContainsAny('*', '?') ? "; a pattern has no wildcards, so leave the key out"
            : unsent.Contains('|', StringComparison.Ordinal) ? "; write a|b without quotes for either value"
            : (meant ?? Suggestion.Nearest(unsent, sent)) is { } near ? $"; did you mean {Suggestion.Quote(near)}?"
            : "";
        return $"no step or script sends the {key} {Suggestion.Quote(unsent)}{hint}";
    }

    private string? Connection(Pattern pattern)
    {
        if (!pattern.Kind.IsConnectionCallback() && pattern.Kind != EventKind.ConnectionLeaked)
            return null;
        var (named, services) = (pattern.ValuesOf<Name>("connection").ToList(), pattern.ValuesOf<Name>("service"));
        var binds = steps.FindAll(step =>
            step.Op == Op.BindService
            && step.Connection is not null
            && (named.Count == 0 || named.Contains(step.Connection))
        );
        var connection = named.Count == 0 ? "a connection" : named[0].Text;
        return binds.Count == 0 ? $"no step or script binds {connection}"
            : services.Any() && !binds.Exists(bind => services.Any(service => MayReach(bind, service)))
                ? $"no step or script binds {connection} to {services.First().SimpleName}"
            : null;
    }

    /// <summary>That a bystander is not created is a fair thing to ask, but more than that it cannot do.</summary>
    private string? Service(Pattern pattern) =>
        pattern.Kind != EventKind.OnCreate
        && pattern.ValuesOf<Name>("service").ToList() is [var first, ..] services
        && !steps.Exists(step => step.Op != Op.StopService && services.Exists(service => MayReach(step, service)))
            ? $"no step or script starts or binds {first.SimpleName}"
            : null;

    private string? Handler(Pattern pattern) =>
        pattern.Kind == EventKind.ExceptionHandled && !setup.Apps.Any(app => app.HandlesExceptions)
            ? "no app has handlesExceptions"
            : null;

    private static bool MayReach(Step step, Name service) =>
        step is { TakesIntent: true, Intent: { } intent } && (intent.Component ?? service) == service;
}
