using System.Globalization;

namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>
/// The API levels from one to another. Unlike a spec's list, it also covers levels that the model lacks.
/// </summary>
internal readonly record struct LevelRange(int First, int Last)
{
    public static readonly LevelRange All = new(1, int.MaxValue);

    public bool IsEmpty => First > Last;

    /// <summary>Reads "28", "26-30", "31+" or "-30".</summary>
    public static LevelRange Parse(string text) =>
        text.Split('-', '+') switch
        {
            [var only] => new(Number(only), Number(only)),
            [var first, ""] => new(Number(first), All.Last),
            ["", var last] => new(All.First, Number(last)),
            var ends => new(Number(ends[0]), Number(ends[1])),
        };

    public bool Contains(int api) => First <= api && api <= Last;

    public LevelRange Intersect(LevelRange other) => new(Math.Max(First, other.First), Math.Min(Last, other.Last));

    public override string ToString() =>
        this == All ? "every API level"
        : First == Last ? $"API {First}"
        : Last == All.Last ? $"API {First} and later"
        : First == All.First ? $"API {Last} and earlier"
        : $"API {First} to {Last}";

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
