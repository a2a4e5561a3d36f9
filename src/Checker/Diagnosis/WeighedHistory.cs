using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Diagnosis.Scanning;

namespace ServiceLaunch.Diagnosis;

/// <summary>A history as it stands in one diagnosis.</summary>
/// <param name="History">What the catalogue says of it.</param>
/// <param name="Standing">What the evidence says.</param>
/// <param name="Evidence">The evidence that gives it that standing.</param>
internal sealed record WeighedHistory(History History, Standing Standing, IReadOnlyList<Evidence> Evidence)
{
    /// <summary>What to change, with the user's names.</summary>
    public string Fix { get; init; } = History.Fix;

    /// <summary>The same as code, in the language of the user's app.</summary>
    public IReadOnlyList<Snippet> Code { get; init; } = [];

    /// <summary>The type that the code names for want of the app's own.</summary>
    public ForegroundTypes? StockType { get; init; }

    /// <summary>Null if it is ruled out, is outside the model, or could not be proved.</summary>
    public Proof? Proof { get; init; }
}
