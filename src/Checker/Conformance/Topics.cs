namespace ServiceLaunch.Conformance;

/// <summary>The topics of the scenarios that conform runs.</summary>
internal static class Topics
{
    public const string ShortRuns = "short-runs";
    public const string Random = "random";

    /// <summary>
    /// All that a list of known failures of version 1 can name, if it was written for the built-in suite.
    /// </summary>
    public static readonly string[] OfFirstRelease =
    [
        Random,
        "access",
        "app-code",
        "background",
        "binding",
        "contexts",
        "crashes",
        "defects",
        "force-stop",
        "foreground",
        "intents",
        "launch",
        "processes",
        "redelivery",
        "restarts",
        "short-services",
        "started-and-bound",
        "starting",
        "stopping",
        "tasks",
        "timeouts",
    ];
}
