using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>The defects that an explanation takes to be repaired, and those that it takes to be there, as bits. A driver cannot have it both ways.</summary>
internal readonly record struct Stance(int Repaired, int Kept);

/// <summary>Gives every combination of answers to the runtime's questions, one for each time that a step is run again.</summary>
internal sealed class ChoiceTree(Leeway leeway) : IChoices
{
    private readonly List<(int Answer, int Count)> path = [];
    private Stance before;
    private int asked;

    /// <summary>The stance after the answers so far.</summary>
    public Stance Stance { get; private set; }

    /// <summary>Starts on a new step, with the answers of the recordings.</summary>
    public void Begin(Stance stance)
    {
        path.Clear();
        (before, Stance, asked) = (stance, stance, 0);
    }

    /// <summary>Moves on to the next combination, if there is one.</summary>
    public bool Next()
    {
        while (path.Count > 0 && path[^1].Answer == path[^1].Count - 1) path.RemoveAt(path.Count - 1);
        if (path.Count == 0) return false;
        path[^1] = (path[^1].Answer + 1, path[^1].Count);
        (Stance, asked) = (before, 0);
        return true;
    }

    public int NextEntry(int remaining) => leeway.AnyTableOrder ? Ask(remaining) : 0;

    public bool Repairs(Defect defect)
    {
        if (leeway.Repairs && ((Stance.Repaired | Stance.Kept) & defect.Bit) == 0)
            Stance = Ask(2) == 0 ? Stance with { Kept = Stance.Kept | defect.Bit } : Stance with { Repaired = Stance.Repaired | defect.Bit };
        return (Stance.Repaired & defect.Bit) != 0;
    }

    private int Ask(int count)
    {
        if (asked == path.Count) path.Add((0, count));
        return path[asked++].Answer;
    }
}
