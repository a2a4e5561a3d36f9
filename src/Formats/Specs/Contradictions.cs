namespace ServiceLaunch.Specs;

/// <summary>Finds why no event can match a pattern, whatever steps the spec takes.</summary>
internal static class Contradictions
{
    /// <summary>The reason, or null if some event may match.</summary>
    public static string? In(Pattern pattern, SpecDialect names) =>
        pattern.Conditions.Count == 0
            ? null
            : RepeatedKey(pattern)
                ?? NullIntent(pattern)
                ?? ReturnValue(pattern)
                ?? OnlyACrash(pattern)
                ?? OtherProcess(pattern, names);

    /// <summary>One message may well have two parts.</summary>
    private static string? RepeatedKey(Pattern pattern) =>
        pattern
            .Conditions.Where(condition => condition.Key != "message")
            .GroupBy(condition => condition.Key, condition => condition.Values.AsEnumerable())
            .Where(same => !same.Aggregate(Enumerable.Intersect).Any())
            .Select(same => $"it asks for two values of '{same.Key}' at once; write {same.Key}=a|b for either")
            .FirstOrDefault();

    private static string? NullIntent(Pattern pattern)
    {
        if (pattern.ValuesOf<bool>("intent").Distinct().ToList() is not [false])
            return null;
        if (pattern.Kind != EventKind.OnStartCommand)
            return $"{pattern.Kind.Word()} never gets a null intent";
        return pattern
            .Conditions.Where(condition => condition.Key is "action" or "extra" && !condition.Values.Contains(null))
            .Select(condition => $"a null intent has no {condition.Key}")
            .FirstOrDefault();
    }

    private static string? ReturnValue(Pattern pattern)
    {
        var calls = pattern.ValuesOf<Op>("call").ToList();
        var values = pattern.Conditions.Where(each => each.Key == "value").SelectMany(each => each.Values);
        return calls.Count > 0 && values.Any(value => !calls.Exists(call => CanReturn(call, value)))
            ? string.Join(", and ", calls.Select(call => $"{call.Word()} returns {Returns(call)}"))
            : null;
    }

    private static bool CanReturn(Op call, object? value) =>
        call switch
        {
            Op.StartService or Op.StartForegroundService => value is null or Name,
            Op.StopService or Op.BindService or Op.StopSelf => value is bool,
            _ => value is null,
        };

    private static string Returns(Op call) =>
        CanReturn(call, true) ? "true or false"
        : new Step(call).TakesIntent ? "a service or null"
        : "nothing";

    private static string? OnlyACrash(Pattern pattern) =>
        pattern.Kind != EventKind.Crash
        && pattern.ValuesOf<ExceptionType>("exception").ToList() is [var first, ..] types
        && types.TrueForAll(type =>
            type.Extends(ExceptionType.RemoteService)
            || (pattern.Kind == EventKind.Threw && type.Name == "ClassNotFoundException")
        )
            ? $"{first.Name} comes from no call of the app; write crash exception={first.Name}"
            : null;

    private static string? OtherProcess(Pattern pattern, SpecDialect names)
    {
        if (!pattern.Kind.IsServiceCallback() && pattern.Kind != EventKind.OnReceive)
            return null;
        var subjects = pattern.ValuesOf<Name>("service").Concat(pattern.ValuesOf<Name>("receiver")).ToList();
        var processes = pattern.ValuesOf<Name>("process").ToList();
        return subjects.Count > 0 && processes.Count > 0 && !subjects.Select(HostOf).Intersect(processes).Any()
            ? $"{subjects[0].SimpleName} runs in {HostOf(subjects[0])}"
            : null;

        Name HostOf(Name subject) =>
            pattern.Kind == EventKind.OnReceive ? names.HostOfReceiver(subject) : names.HostOf(subject);
    }
}
