namespace ServiceLaunch.Tests.Cli;

/// <summary>Specs with a known outcome.</summary>
internal static class Samples
{
    public const string Passing = """
        name: A cold start
        services: { Sync: { process: ":remote" } }
        steps:
          - startService: Sync
          - expect: [Sync.onCreate, Sync.onStartCommand]
        """;

    /// <summary>Fails at line 8 on every level.</summary>
    public const string Failing = """
        name: No null intent
        services: { Sync: { process: ":remote", startResult: START_STICKY } }
        steps:
          - startService: Sync
          - settle
          - kill: ":remote"
          - wait: 1s
          - never: [Sync.onStartCommand intent=null]
        """;

    /// <summary>Passes, but from API 25 on one interleaving loses the start.</summary>
    public const string Racy = """
        name: Start, bind, unbind
        services: { Sync: { process: ":remote" } }
        steps:
          - startService: Sync
          - bindService: { service: Sync, connection: c1, flags: [] }
          - unbindService: c1
          - sometimes: [Sync.onStartCommand]
        """;

    /// <summary>
    /// Markup, quotes, the end of a CDATA section and of a script, terminal escapes, Mermaid's syntax and Spectre's.
    /// </summary>
    public const string Nasty =
        "</script><img src=x onerror=alert(1)>\"'&amp;]]>\u001b[31m\u009b\u202e;\nend\n%%{init:{}}%% #35; ``` [red]$$x$$";

    /// <summary>
    /// A failing spec with <see cref="Nasty"/> as its name, an action, an extra, a connection and a process.
    /// </summary>
    public static string Hostile { get; } =
        """
            name: NASTY
            api: [34]
            services: { Sync: { process: NASTY } }
            steps:
              - bindService: { service: Sync, connection: NASTY }
              - settle
              - startService: { service: Sync, action: NASTY, extra: NASTY }
              - never: [Sync.onStartCommand]
            """.Replace("NASTY", System.Text.Json.JsonSerializer.Serialize(Nasty), StringComparison.Ordinal);
}
