namespace ServiceLaunch.Runtime;

/// <summary>What the limit on background starts makes of a start.</summary>
internal enum Admission
{
    Free,
    TakesSlot,
    Delayed,
}
