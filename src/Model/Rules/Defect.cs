namespace ServiceLaunch.Model;

/// <summary>
/// A way in which Android itself goes wrong. The runtime marks a record where the cause strikes; a rule that then
/// breaks on that record is put down to the defect only if the defect is known to break it. A defect that breaks no
/// rule is reported as it strikes.
/// </summary>
internal sealed partial class Defect
{
    private Defect(string id, int[] levels, Rule[] breaks, string cause, string avoidance)
    {
        (Id, Levels, Breaks, Cause, Avoidance) = (id, levels, breaks, cause, avoidance);
        Bit =
            Catalogue.Count < 63
                ? 1L << Catalogue.Count
                : throw new InvalidOperationException("A set of defects is a long, and it is full.");
        Catalogue.Add(this);
    }

    public static IReadOnlyList<Defect> All => Catalogue;

    public string Id { get; }

    /// <summary>Its place in a set of defects that is held as bits.</summary>
    public long Bit { get; }

    public IReadOnlyList<int> Levels { get; }

    public IReadOnlyList<Rule> Breaks { get; }

    public string Cause { get; }

    /// <summary>How an app avoids it.</summary>
    public string Avoidance { get; }

    /// <summary>Whether it only spoils the system's own books, moves a timer, or lets an app off a rule.</summary>
    public bool IsHarmless { get; private init; }

    /// <summary>Whether it has been seen in the log of a real device, and not only in Android's code.</summary>
    public bool WasSeenOnDevice { get; private init; }

    public static IEnumerable<Defect> In(long bits) => Catalogue.Where(defect => (bits & defect.Bit) != 0);

    public override string ToString() => Id;

    private static int[] From(int first, int to = int.MaxValue) =>
        [.. Platform.Levels.Where(level => first <= level && level <= to)];
}
