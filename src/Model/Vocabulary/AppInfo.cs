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

    public Name ComponentOf(ServiceInfo service) => $"{Package}/{service.ClassName}";
}
