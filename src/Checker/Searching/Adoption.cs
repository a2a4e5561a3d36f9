using ServiceLaunch.Results;

namespace ServiceLaunch.Searching;

/// <summary>Restates what a search found for a level that shares the search.</summary>
internal static class Adoption
{
    public static Finding At(this Finding finding, DeviceSetup setup) =>
        finding with
        {
            Api = setup.Api,
            Run = finding.Run?.At(setup),
        };

    public static Run At(this Run run, DeviceSetup setup) => run with { Setup = setup };
}
