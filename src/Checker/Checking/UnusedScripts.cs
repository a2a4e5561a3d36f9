using ServiceLaunch.Input;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>Explains a call of a script that no interleaving makes.</summary>
internal static class UnusedScripts
{
    /// <summary>Null if that is the point: a check says that its callback must not run.</summary>
    public static string? Why(Scenario scenario, Step call)
    {
        var callback = CallbackOf(scenario.Setup, call);
        var reason = Unbound(scenario, callback?.Connection)
            ?? Condition(call, callback)
            ?? UnsentAction(scenario, call);
        if (reason is null && callback is not null && IsBanned(scenario, callback))
            return null;
        reason ??= "its callback never runs, or never gets this far";
        return $"this {call.Op.Word()} of a script is made in no interleaving: {reason}";
    }

    /// <summary>
    /// The event that would begin the script of a service, receiver or connection which has the call.
    /// </summary>
    private static Event? CallbackOf(DeviceSetup setup, Step call)
    {
        foreach (var app in setup.Apps)
        {
            foreach (var service in app.Services)
            {
                if (Find(service.Script) is { } kind)
                    return new(kind) { Service = app.ComponentOf(service) };
            }

            foreach (var receiver in app.Receivers)
            {
                if (Find(receiver.Script) is { } kind)
                    return new(kind) { Receiver = app.ComponentOf(receiver) };
            }

            foreach (var (connection, script) in app.Connections)
            {
                if (Find(script) is { } kind)
                    return new(kind) { Connection = connection };
            }
        }

        return null;

        EventKind? Find(Script script) =>
            script
                .Calls.Where(each => each.Value.Any(other => ReferenceEquals(other, call)))
                .Select(each => (EventKind?)each.Key)
                .FirstOrDefault();
    }

    private static string? Unbound(Scenario scenario, Name? connection)
    {
        var bound = scenario
            .Places.Keys.Where(step => step.Op == Op.BindService)
            .Select(step => step.Connection?.Text)
            .OfType<string>()
            .ToList();
        return connection is null || bound.Contains(connection.Text)
            ? null
            : $"nothing binds the connection {Suggestion.Quote(connection.Text)}{Hint(connection.Text, bound)}";
    }

    private static string? Condition(Step call, Event? callback) =>
        call.Times == 0 ? "its 'times' is 0"
        : call.IfNullIntent && callback?.Kind != EventKind.OnStartCommand ? "ifNullIntent holds only in onStartCommand"
        : null;

    private static string? UnsentAction(Scenario scenario, Step call)
    {
        var sent = scenario.Places.Keys.Select(step => step.Action ?? step.Intent?.Action).OfType<string>().ToList();
        return call.IfAction is { } action && !sent.Contains(action)
            ? $"no step or script sends the action {Suggestion.Quote(action)}{Hint(action, sent)}"
            : null;
    }

    private static string Hint(string word, List<string> known) =>
        Suggestion.Nearest(word, known) is { } near ? $"; did you mean {Suggestion.Quote(near)}?" : "";

    private static bool IsBanned(Scenario scenario, Event callback) =>
        scenario
            .Stages.OfType<CheckStage>()
            .SelectMany(check => check.Banned)
            .Any(pattern =>
                pattern.Matches(callback)
                || (callback.Service is not null && pattern.Matches(callback with { Kind = EventKind.OnCreate }))
            );
}
