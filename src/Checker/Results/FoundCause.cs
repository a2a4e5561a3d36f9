namespace ServiceLaunch.Results;

/// <summary>One fault of another implementation, however many scenarios show it.</summary>
/// <param name="Id">The name that <c>--allow</c> and lists of known failures use.</param>
/// <param name="Summary">What the implementation does.</param>
/// <param name="Rule">What Android does, in a sentence.</param>
/// <param name="Example">The shortest run that shows it.</param>
internal sealed record FoundCause(string Id, string Summary, string Rule, Finding Example)
{
    /// <summary>The scenarios that show it, in the order that they were tried.</summary>
    public IReadOnlyList<Result> Scenarios { get; init; } = [];

    /// <summary>Why it fails nothing, such as "allowed". Null if it fails the run.</summary>
    public string? Excuse { get; init; }
}
