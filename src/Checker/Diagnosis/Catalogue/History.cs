namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>One course of events that ends in a cause, and its fix. Its texts may hold ${placeholders}.</summary>
internal sealed record History
{
    public required string Id { get; init; }

    /// <summary>One sentence that says what happened.</summary>
    public required string Title { get; init; }

    /// <summary>Where it can happen.</summary>
    public required LevelRange Levels { get; init; }

    /// <summary>The lowest target SDK to which it can happen.</summary>
    public required int LeastTarget { get; init; }

    /// <summary>Clues that leave no other history.</summary>
    public required IReadOnlyList<string> ShownBy { get; init; }

    public required IReadOnlyList<string> SuggestedBy { get; init; }

    public required IReadOnlyList<string> RuledOutBy { get; init; }

    /// <summary>What to change, in words.</summary>
    public required string Fix { get; init; }

    public required IReadOnlyList<Snippet> Code { get; init; }

    /// <summary>Null if the history is outside the model.</summary>
    public required SpecTemplate? Spec { get; init; }

    /// <summary>What the model lacks to run it.</summary>
    public required string? Outside { get; init; }
}
