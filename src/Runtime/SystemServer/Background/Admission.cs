namespace ServiceLaunch.Runtime;

internal enum Admission
{
    Free,
    TakesSlot,
    Delayed,
}
