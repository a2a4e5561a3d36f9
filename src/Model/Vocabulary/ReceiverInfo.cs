namespace ServiceLaunch.Model;

/// <summary>A broadcast receiver that a manifest declares, and the script that stands for its code.</summary>
internal sealed record ReceiverInfo(string ClassName, Name Process)
{
    public const string BootCompleted = "android.intent.action.BOOT_COMPLETED";
    public const string PackageReplaced = "android.intent.action.MY_PACKAGE_REPLACED";

    /// <summary>
    /// The actions of its intent filters. An update wakes it if they have <see cref="PackageReplaced"/>.
    /// </summary>
    public IReadOnlyList<string> Actions { get; init; } = [];

    public Script Script { get; init; } = Script.Empty;
}
