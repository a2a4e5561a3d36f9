using ServiceLaunch.Input;

namespace ServiceLaunch.Projects.Sources;

/// <summary>
/// Where a text search of an app's source saw each thing done to or by one service. Each place is null if it saw none,
/// which proves nothing: the call may be in a library, or be made in a way that the search does not follow.
/// </summary>
/// <param name="Declaration">The service's class.</param>
internal sealed record ServiceHints(Location Declaration)
{
    /// <summary>
    /// A call of startForeground in the class, in one that it extends, or in a helper that they call.
    /// </summary>
    public Location? Promotion { get; init; }

    /// <summary>Such a call inside a try that has a catch.</summary>
    public Location? CaughtPromotion { get; init; }

    /// <summary>Whether onCreate, onStartCommand or onHandleIntent leads to such a call within those classes.</summary>
    public bool PromotesOnStart { get; init; }

    public Location? OnTimeout { get; init; }

    /// <summary>START_NOT_STICKY, if the class names no other result.</summary>
    public Location? NotSticky { get; init; }

    /// <summary>A call of startService that is not just the fallback of a startForegroundService beside it.</summary>
    public Location? Start { get; init; }

    public Location? ForegroundStart { get; init; }

    public Location? Stop { get; init; }

    public Location? Bind { get; init; }

    /// <summary>A call of stopService whose target the search could not tell.</summary>
    public Location? UnclearStop { get; init; }

    public IReadOnlyList<ReceiverStart> ReceiverStarts { get; init; } = [];

    /// <summary>A receiver of the boot broadcast names the service.</summary>
    public Location? BootStart { get; init; }

    /// <summary>Such a receiver uses a class that starts the service, or its own source was not found.</summary>
    public bool MayStartAtBoot { get; init; }
}
