namespace ServiceLaunch.Specs;

/// <summary>The kinds of warning about a spec. docs/reference/warnings.md explains each.</summary>
internal static class WarningIds
{
    public const string Crash = "unmentioned-crash";
    public const string Anr = "unmentioned-anr";
    public const string Exception = "unmentioned-exception";
    public const string IdleStep = "idle-step";
    public const string IdleFault = "idle-fault";
    public const string UnusedScript = "unused-script";
    public const string CannotHappen = "cannot-happen";
    public const string EmptyStretch = "empty-stretch";
    public const string NeverApplies = "never-applies";
    public const string IgnoredKey = "ignored-key";
    public const string BareTime = "bare-time";
    public const string ShortPermission = "short-permission";
    public const string MisspeltName = "misspelt-name";
    public const string ManifestNote = "manifest-note";
    public const string NewerTarget = "newer-target";
    public const string HashOrder = "hash-order";

    /// <summary>Not a warning: without this intention, a spec that checks nothing is inconclusive.</summary>
    public const string NoCheck = "no-check";

    /// <summary>It cannot be intended: a spec names its levels instead.</summary>
    public const string NewLevel = "new-level";

    /// <summary>What a spec may list under <c>intended</c>.</summary>
    public static readonly IReadOnlyList<string> Intendable =
    [
        Crash,
        Anr,
        Exception,
        IdleStep,
        IdleFault,
        UnusedScript,
        CannotHappen,
        EmptyStretch,
        NeverApplies,
        IgnoredKey,
        BareTime,
        ShortPermission,
        MisspeltName,
        ManifestNote,
        NewerTarget,
        HashOrder,
        NoCheck,
    ];
}
