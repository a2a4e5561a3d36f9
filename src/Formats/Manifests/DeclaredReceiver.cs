using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>An enabled or disabled broadcast receiver of a manifest, with the actions of its intent filters.</summary>
internal sealed record DeclaredReceiver(
    string ClassName,
    Name Process,
    IReadOnlyList<string> Actions,
    Location Location
)
{
    public bool Enabled { get; init; } = true;

    /// <summary>Any app may send it a broadcast: it is exported, and no permission guards it.</summary>
    public bool IsOpen { get; init; }

    public bool HearsBoot =>
        Actions.Any(action => action is ReceiverInfo.BootCompleted or "android.intent.action.LOCKED_BOOT_COMPLETED");
}
