using ServiceLaunch.Results;

namespace ServiceLaunch.Library;

/// <summary>Decides whether what has just happened on a device fails the test, and words the failure.</summary>
internal sealed class RunJudge(Simulation simulation, TestOptions options)
{
    /// <summary>The platform defects that were met and let pass.</summary>
    public List<string> Defects { get; } = [];

    public CheckFailedException? AfterStep(Exception? escaped)
    {
        // An assertion that runs in a process crashes it, and must fail the test even so.
        var events = simulation.Device.Events;
        var index =
            options.AllowCrashes && !IsAssertion(escaped)
                ? -1
                : events.FindIndex(each => each.Kind is EventKind.Crash or EventKind.Anr);
        if (index < 0)
            return OfViolations();
        var happened = events[index];
        var (kind, predicate) =
            happened.Kind == EventKind.Crash
                ? (FindingKind.Crash, $"crashes with {happened.Exception}")
                : (FindingKind.Anr, "has an ANR");
        if (IsAssertion(escaped))
            (kind, predicate) = (FindingKind.Expectation, $"fails an assertion, with {happened.Exception}");
        var id = happened.Exception ?? $"in {happened.Process}";
        return Failure(
            new(id, kind, options.Api, $"{happened.Process} {predicate}") { MarkedEvent = index },
            escaped,
            happened.Pid
        );
    }

    public CheckFailedException? AtRest()
    {
        if (simulation.Threads.BlockedMain is { } main && !options.AllowCrashes)
        {
            var process = main.Process.Record.Name;
            var summary = $"the main thread of {process} {main.Pause} for ever";
            return Failure(new($"in {process}", FindingKind.Anr, options.Api, summary), null);
        }

        simulation.Device.JudgeAtRest();
        return OfViolations();
    }

    public CheckFailedException OfBody(Exception thrown) =>
        Failure(
            new("in the test body", FindingKind.Expectation, options.Api, $"the test throws {thrown.GetType().Name}"),
            thrown
        );

    private bool IsAssertion(Exception? thrown) =>
        simulation.App.IsRewritten
        && thrown?.GetType() is { } type
        && (type.Namespace == "Xunit.Sdk" || type.Name is "AssertionException" or "AssertFailedException");

    private CheckFailedException Failure(Finding finding, Exception? thrown, int? pid = null)
    {
        var assumed = simulation
            .Assumptions.Where(each => pid is null || (each.Pid ?? pid) == pid)
            .Select(each => each.Text)
            .Distinct()
            .ToList();
        string[] details = [.. finding.Details, .. assumed.Select(each => $"This run assumes: {each}")];
        return new(finding with { Run = simulation.Run, Details = details }, thrown, simulation.Steps)
        {
            Assumptions = assumed,
        };
    }

    private CheckFailedException? OfViolations()
    {
        var device = simulation.Device;
        foreach (var violation in device.Violations)
        {
            if (violation.Defect is null || options.Strict)
                return Failure(Finding.Of(violation, simulation.Run ?? new(device.Setup, []), device.Events), null);
            Defects.Add(violation.Id);
        }

        return null;
    }
}
