using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Gives every combination of answers to the runtime's questions, one for each time that a step is run again.
/// </summary>
internal sealed class ChoiceTree(Relaxation relaxation) : IChoices
{
    private readonly List<(int Answer, int Count)> path = [];
    private DefectAssumptions before;
    private int asked;

    /// <summary>What is assumed of the defects after the answers so far.</summary>
    public DefectAssumptions DefectAssumptions { get; private set; }

    /// <summary>Starts on a new step, with the answers of the recordings.</summary>
    public void Begin(DefectAssumptions assumptions)
    {
        path.Clear();
        (before, DefectAssumptions, asked) = (assumptions, assumptions, 0);
    }

    /// <summary>Moves on to the next combination, if there is one.</summary>
    public bool Next()
    {
        while (path.Count > 0 && path[^1].Answer == path[^1].Count - 1)
            path.RemoveAt(path.Count - 1);
        if (path.Count == 0)
            return false;
        path[^1] = (path[^1].Answer + 1, path[^1].Count);
        (DefectAssumptions, asked) = (before, 0);
        return true;
    }

    public int NextEntry(int remaining) => relaxation.AnyTableOrder ? Ask(remaining) : 0;

    public bool Repairs(Defect defect)
    {
        if (relaxation.Repairs && ((DefectAssumptions.Repaired | DefectAssumptions.Kept) & defect.Bit) == 0)
            DefectAssumptions =
                Ask(2) == 0
                    ? DefectAssumptions with
                    {
                        Kept = DefectAssumptions.Kept | defect.Bit,
                    }
                    : DefectAssumptions with
                    {
                        Repaired = DefectAssumptions.Repaired | defect.Bit,
                    };
        return (DefectAssumptions.Repaired & defect.Bit) != 0;
    }

    private int Ask(int count)
    {
        if (asked == path.Count)
            path.Add((0, count));
        return path[asked++].Answer;
    }
}
