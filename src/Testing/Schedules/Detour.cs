namespace ServiceLaunch.Library;

/// <summary>
/// At the choice with this number a run takes this option. Everywhere else it takes the first, so its detours say all
/// about it.
/// </summary>
internal sealed record Detour(Detour? Before, int Choice, int Option);
