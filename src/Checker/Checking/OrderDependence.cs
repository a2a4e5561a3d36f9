using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>Says of a result that its verdict rests on the order in which Android walks a hash table.</summary>
internal static class OrderDependence
{
    private const string Cause = "the verdict depends on the order of a hash table, which differs between devices";

    public static Result FailsOtherwise(Result passed, Finding failure) =>
        passed with
        {
            Warnings =
            [
                new(
                    WarningIds.HashOrder,
                    $"{Cause}; in another order, {failure.Summary} (--verbose shows the run)",
                    failure.Location ?? passed.Location
                ),
            ],
            Findings =
            [
                .. passed.Findings,
                failure with
                {
                    Id = WarningIds.HashOrder,
                    Details =
                    [
                        .. failure.Details,
                        "In this run a hash table is walked in another order than serve takes.",
                    ],
                },
            ],
        };

    public static Result HoldsOtherwise(Result failed) =>
        failed with
        {
            Warnings =
            [
                new(
                    WarningIds.HashOrder,
                    $"{Cause}; in another order this holds",
                    failed.Findings[0].Location ?? failed.Location
                ),
            ],
        };

    public static Result NotAllTried(Result passed) =>
        passed with
        {
            Note = "Android's hash tables have too many orders here to try all; it holds in those that were tried",
        };
}
