namespace ServiceLaunch.Input;

/// <summary>Something that is probably a mistake, though it fails nothing by itself.</summary>
/// <param name="Id">A short name for its kind, such as "unmentioned-crash".</param>
/// <param name="Summary">One sentence that says what is odd and what to change.</param>
/// <param name="Location">The place in a user's file that it is about.</param>
internal sealed record Warning(string Id, string Summary, Location? Location = null)
{
    /// <summary>The levels at which it arises, or none if the level makes no difference.</summary>
    public IReadOnlyList<int> Levels { get; init; } = [];
}
