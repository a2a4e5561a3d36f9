namespace ServiceLaunch.Runtime;

/// <summary>
/// Decides what the protocol leaves open within a single step. The answer 0 is always what the recordings do.
/// </summary>
internal interface IChoices
{
    /// <summary>Which of the <paramref name="remaining"/> entries of a hash table comes next.</summary>
    int NextEntry(int remaining);

    /// <summary>Whether to do the right thing where Android has this defect.</summary>
    bool Repairs(Defect defect);
}
