using System.Collections.ObjectModel;

namespace ServiceLaunch.Model;

/// <summary>An installed app: its manifest, and scripts that stand for its code.</summary>
internal sealed record AppInfo(Name Package, int Uid, int TargetSdk, IReadOnlyList<ServiceInfo> Services)
{
    public const int SystemUid = 1000;
    public const int FirstUid = 10001;

    /// <summary>The first uid of the range that is kept for isolated processes.</summary>
    public const int IsolatedUid = 99000;

    public IReadOnlyList<string> Permissions { get; init; } = [];

    /// <summary>What Application.onCreate does, under <see cref="EventKind.ApplicationCreated"/>.</summary>
    public Script Script { get; init; } = Script.Empty;

    /// <summary>What the callbacks of each named connection do.</summary>
    public IReadOnlyDictionary<Name, Script> Connections { get; init; } = ReadOnlyDictionary<Name, Script>.Empty;

    /// <summary>Whether Instrumentation.onException takes what the app's callbacks throw.</summary>
    public bool HandlesExceptions { get; init; }

    public IReadOnlyList<ReceiverInfo> Receivers { get; init; } = [];

    /// <summary>The process of the app's activities: android:process on the application, or else the package.</summary>
    public Name Process
    {
        get => field ?? Package;
        init;
    }

    /// <summary>The user has turned battery optimisation off for the app.</summary>
    public bool BatteryExempt { get; init; }

    /// <summary>The user has restricted the app's use of the battery in the background.</summary>
    public bool Restricted { get; init; }

    /// <summary>Null for an app that sees every other.</summary>
    public PackageQueries? Queries { get; init; }

    public Name ComponentOf(ServiceInfo service) => $"{Package}/{service.ClassName}";

    public Name ComponentOf(ReceiverInfo receiver) => $"{Package}/{receiver.ClassName}";
}
