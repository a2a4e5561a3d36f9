using System.Collections.ObjectModel;

namespace ServiceLaunch.Model;

/// <summary>Everything that <c>reset</c> says.</summary>
internal sealed record DeviceSetup(int Api, IReadOnlyList<AppInfo> Apps)
{
    public const int DefaultMaxStartingBackground = 8;

    public int MaxStartingBackground { get; init; } = DefaultMaxStartingBackground;

    /// <summary>Processes whose start fails.</summary>
    public IReadOnlyList<Name> Unstartable { get; init; } = [];

    public IEnumerable<Step> ScriptedCalls => Apps
        .SelectMany(app => app.Services.Select(service => service.Script).Concat(app.Connections.Values).Append(app.Script))
        .SelectMany(script => script.Calls.Values)
        .SelectMany(calls => calls);
}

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

internal sealed record ServiceInfo(string ClassName, Name Process)
{
    public bool Exported { get; init; }

    public bool Enabled { get; init; } = true;

    public string? Permission { get; init; }

    public bool Isolated { get; init; }

    public bool StopWithTask { get; init; }

    public IReadOnlyList<string> Actions { get; init; } = [];

    public ForegroundTypes ForegroundTypes { get; init; }

    public StartResult StartResult { get; init; } = StartResult.Sticky;

    public bool NullBinder { get; init; }

    public bool Rebind { get; init; }

    /// <summary>False stands for a missing class or a constructor that throws.</summary>
    public bool Instantiable { get; init; } = true;

    public Script Script { get; init; } = Script.Empty;
}

/// <summary>The calls that each callback makes.</summary>
internal sealed record Script(IReadOnlyDictionary<EventKind, IReadOnlyList<Step>> Calls)
{
    public static readonly Script Empty = new(ReadOnlyDictionary<EventKind, IReadOnlyList<Step>>.Empty);
}

/// <summary>What onStartCommand returns, with Android's numbers.</summary>
internal enum StartResult : byte
{
    StickyCompatibility = 0,
    Sticky = 1,
    NotSticky = 2,
    RedeliverIntent = 3,
}
