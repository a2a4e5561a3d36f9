using ServiceLaunch.Input;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>A fact that the input shows, in a sentence of ours, and where it shows.</summary>
internal sealed record Evidence(string Text, Location? Place)
{
    /// <summary>The place is in a file of the app, not in the log.</summary>
    public bool IsInProject { get; init; }
}
