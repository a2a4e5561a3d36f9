using ServiceLaunch.Input;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>
/// Keeps the exit code of a spec that names no level beyond <see cref="Platform.DefaultLevels"/>: what goes wrong only
/// at a new level is a warning, and that level is skipped.
/// </summary>
internal static class NewLevels
{
    private static string Advice =>
        $"The spec names no level but {LevelRanges.Of(Platform.DefaultLevels)}, so this fails nothing; "
        + "--api all, or 'api: all' in the spec, makes it a failure";

    public static bool Has(Result result) => !Platform.DefaultLevels.Contains(result.Api);

    /// <param name="results">Those of one spec.</param>
    public static List<Result> Forgive(List<Result> results)
    {
        var worstOld = results.Where(result => !Has(result)).Select(Severity).DefaultIfEmpty().Max();
        return results.ConvertAll(result =>
            Severity(result) > worstOld && !IsInterrupted(result) ? Skip(result) : result
        );
    }

    private static bool IsInterrupted(Result result) => result.Note == SpecSearch.Interrupted;

    private static int Severity(Result result) =>
        result.Verdict switch
        {
            Verdict.Failed => 2,
            Verdict.Inconclusive => 1,
            _ => 0,
        };

    private static Result Skip(Result result)
    {
        var failure = result.Verdict == Verdict.Failed ? result.Findings[0] : null;
        var what = failure is null
            ? $"is inconclusive at a new level: {result.Note}"
            : $"fails at a new level: {failure.Summary}";
        return result with
        {
            Verdict = Verdict.Skipped,
            Note = "it does not hold at a level that the spec does not name",
            Warnings =
            [
                .. result.Warnings,
                new(WarningIds.NewLevel, $"the spec {what}. {Advice}", failure?.Location ?? result.Location),
            ],
        };
    }
}
