namespace ServiceLaunch.Runtime;

/// <summary>
/// The record that an intent leads to, or why the caller may not have it. Both are null if nothing matches.
/// </summary>
internal readonly record struct Lookup(
    ServiceRecord? Record,
    string? Denial = null,
    bool IsNew = false,
    Thrown? Thrown = null
);
