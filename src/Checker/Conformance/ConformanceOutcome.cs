using ServiceLaunch.Checking;
using ServiceLaunch.Input;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Conformance;

/// <summary>The report of a run against a driver, and the shortest deviation of each cause in it, by id.</summary>
internal sealed record ConformanceOutcome(Report Report, IReadOnlyDictionary<string, Deviation> Examples)
{
    /// <summary>The shortest run of each cause that fails, as a spec that says what Android does.</summary>
    public IEnumerable<(string Name, string Text)> Specs() =>
        Report
            .Causes.Where(cause => cause.Excuse is null)
            .Select(cause =>
            {
                var (first, example) = (cause.Scenarios[0], Examples[cause.Id]);
                var stem = first is { Topic: Topics.Random, Location: null } ? $"{first.Topic}-{first.Name}" : cause.Id;
                return ($"{stem}-api{example.Judgement.Setup.Api}", SpecOf(cause, example));
            });

    /// <summary>With the first check that holds on Android in every schedule, if one does.</summary>
    private static string SpecOf(FoundCause cause, Deviation example)
    {
        var sample = Diagnostician.SampleOf(example);
        string With(params (string, IReadOnlyList<string>)[] checks) =>
            new SpecWriter(sample.Setup) { About = $"{cause.Summary}. {cause.Rule}", Checks = checks }.Write(
                cause.Id,
                sample.Steps
            );
        return ChecksFor(example.Departure).Select(check => With(check)).FirstOrDefault(Holds) ?? With();
    }

    private static IEnumerable<(string, IReadOnlyList<string>)> ChecksFor(Departure departure)
    {
        var (given, expected) = (departure.Given, departure.Expected);
        if (departure.Symptom.Kind == SymptomKind.Extra)
            yield return ("never", [Phrases.Of(given!)]);
        if (departure.Symptom.Reach == Reach.Timing)
            yield return ("expect", [Phrases.Of(expected!), Phrases.Of(given!)]);
        if (expected is not null)
            yield return ("expect", [Phrases.Of(expected)]);
        yield return ("never", ["crash", "anr"]);
    }

    private static bool Holds(string text)
    {
        try
        {
            var spec = SpecReader.Read(text, "saved.yaml")[0];
            return spec.Levels.All(level => SpecChecker.Check(spec, level, new()).Verdict == Verdict.Passed);
        }
        catch (InputException)
        {
            return false;
        }
    }
}
