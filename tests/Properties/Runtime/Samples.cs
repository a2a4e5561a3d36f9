using System.Globalization;
using FsCheck;
using FsCheck.Fluent;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;
using ServiceLaunch.Generation;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Runtime;

/// <summary>
/// Random apps and interleavings for FsCheck. SERVICELAUNCH_CASES and SERVICELAUNCH_SEED make a run longer or
/// different.
/// </summary>
internal static class Samples
{
    public static readonly int Cases = Setting("SERVICELAUNCH_CASES", 3000);
    public static readonly int Seed = Setting("SERVICELAUNCH_SEED", 1);

    private const int LongestSample = 80;

    public static Gen<Sample> Generator { get; } =
        from platform in Gen.Elements<Platform>(Platform.All)
        from length in Gen.Choose(3, LongestSample)
        from seed in Gen.Choose(0, int.MaxValue - 1)
        let random = new System.Random(seed)
        select RandomSteps.Sample(
            random,
            RandomApps.Create(random, platform, FeatureSet.Everything),
            FeatureSet.Everything,
            length
        );

    /// <summary>
    /// Fails with the seed and a minimal spec if <paramref name="checkFailure"/> has anything to say of some sample.
    /// </summary>
    public static void Check(Func<Sample, string?> checkFailure, int? cases = null)
    {
        if (Falsify(checkFailure, cases ?? Cases) is not { } smallest)
            return;
        var spec = new SpecWriter(smallest.Setup).Write(checkFailure(smallest)!, smallest.Steps);
        Assert.Fail(
            $"Falsified with SERVICELAUNCH_SEED={Seed} SERVICELAUNCH_CASES={Cases}. Save this under specs/:\n\n{spec}"
        );
    }

    /// <summary>What FsCheck shrinks the first counterexample to, or null if it finds none.</summary>
    public static Sample? Falsify(Func<Sample, string?> checkFailure, int cases)
    {
        var runner = new Runner();
        var config = Config.Quick.WithMaxTest(cases).WithReplay((ulong)Seed, 0x9E3779B97F4A7C15).WithRunner(runner);
        Prop.ForAll(Arb.From(Generator, Shrinking.Candidates), sample => checkFailure(sample) is null).Check(config);
        return runner.Smallest;
    }

    private static int Setting(string name, int byDefault) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : byDefault;

    private sealed class Runner : IRunner
    {
        public Sample? Smallest { get; private set; }

        public void OnFinished(string name, FsCheck.TestResult result) =>
            Smallest = result is FsCheck.TestResult.Failed failed ? (Sample)failed.Item3.Head : null;

        public void OnStartFixture(Type fixture) { }

        public void OnArguments(
            int test,
            FSharpList<object> arguments,
            FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> every
        ) { }

        public void OnShrink(FSharpList<object> arguments, FSharpFunc<FSharpList<object>, string> everyShrink) { }
    }
}
