using FsCheck;
using FsCheck.Fluent;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;
using ServiceLaunch.Generation;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;
using ServiceLaunch.Tests.Runtime;

namespace ServiceLaunch.Tests.Invariants;

/// <summary>One seeded run of FsCheck over one property, and what came of it.</summary>
internal sealed class PropertyCheck : IRunner
{
    private const int MostMoves = 50;

    private readonly List<Claim> claims = [];

    private PropertyCheck() { }

    /// <summary>What the first counterexample shrinks to, or null if there is none.</summary>
    public Sample? Smallest { get; private set; }

    /// <summary>
    /// The counterexample as a spec, or else the situations that too few cases reached. Null for a pass.
    /// </summary>
    public string? Failure { get; private set; }

    /// <summary>FsCheck's own account, with the share of each class of case.</summary>
    public string Summary { get; private set; } = "";

    public static PropertyCheck Run(Func<History, Claim> property, int cases, DeviceOptions? options = null)
    {
        var check = new PropertyCheck();
        var config = Config
            .Quick.WithMaxTest(cases)
            .WithStartSize(MostMoves / 5)
            .WithEndSize(MostMoves)
            .WithReplay((ulong)Samples.Seed, 0x9E3779B97F4A7C15)
            .WithRunner(check);
        Prop.ForAll(new InterleavingArbitrary(), sample => check.Note(property(new(sample, options)))).Check(config);
        check.Failure = check.Smallest is { } smallest
            ? Describe(smallest, property(new(smallest, options)))
            : check.RareSituations();
        return check;
    }

    void IRunner.OnFinished(string name, FsCheck.TestResult result)
    {
        Smallest = result is FsCheck.TestResult.Failed failed ? (Sample)failed.Item3.Head : null;
        Summary = Runner.onFinishedToString(name, result);
    }

    void IRunner.OnStartFixture(Type fixture) { }

    void IRunner.OnArguments(
        int test,
        FSharpList<object> arguments,
        FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> every
    ) { }

    void IRunner.OnShrink(FSharpList<object> arguments, FSharpFunc<FSharpList<object>, string> everyShrink) { }

    private static string Describe(Sample sample, Claim claim) =>
        $"Falsified with SERVICELAUNCH_SEED={Samples.Seed}. Save this as a spec, and `trace` shows the run:\n\n"
        + new SpecWriter(sample.Setup).Write($"{claim.Rule}: {claim.Failure}", sample.Steps);

    private Property Note(Claim claim)
    {
        claims.Add(claim);
        return claim.ToProperty();
    }

    private string? RareSituations()
    {
        var rare =
            from situation in claims.SelectMany(claim => claim.Situations)
            group situation.IsReached by (situation.Label, situation.Percent) into cases
            let percent = 100 * cases.Count(isReached => isReached) / claims.Count
            where percent < cases.Key.Percent
            select $"Only {percent}% of the cases reach '{cases.Key.Label}', and {cases.Key.Percent}% must.";
        return string.Join('\n', rare) is { Length: > 0 } text ? text : null;
    }
}
