using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>An attribute of an element. A binary value is spelled as it would be in text.</summary>
internal sealed record Field(string Name, string Text, Location Location);
