using ServiceLaunch.Generation;

namespace ServiceLaunch.Bench;

/// <summary>Makes random samples of the size that the properties use, and judges each by every rule.</summary>
internal sealed record PropertiesJob(int Samples)
{
    private const int LongestSample = 80;

    /// <summary>How often a rule was broken with no named defect to explain it.</summary>
    public int Do()
    {
        var random = new Random(1);
        return Enumerable
            .Range(0, Samples)
            .Select(_ => RandomApps.Create(random, random.Pick(Platform.All), FeatureSet.Everything))
            .SelectMany(setup =>
                RandomSteps.Sample(random, setup, FeatureSet.Everything, random.Next(3, LongestSample + 1)).Judge()
            )
            .Count(found => found.Violation.Defect is null);
    }
}
