using ServiceLaunch.Results;

namespace ServiceLaunch.Exploration;

/// <summary>A finding, and a key that is the same for all findings that say the same thing.</summary>
internal sealed record Discovery(string Key, Finding Finding);
