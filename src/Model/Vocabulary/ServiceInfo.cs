namespace ServiceLaunch.Model;

/// <summary>A service that a manifest declares, and what stands for its code.</summary>
internal sealed record ServiceInfo(string ClassName, Name Process)
{
    public bool Exported { get; init; }

    public bool Enabled { get; init; } = true;

    public string? Permission { get; init; }

    public bool Isolated { get; init; }

    /// <summary>android:externalService: it runs under the name and uid of each app that binds it.</summary>
    public bool External { get; init; }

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
