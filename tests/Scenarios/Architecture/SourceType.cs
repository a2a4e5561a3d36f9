namespace ServiceLaunch.Tests.Architecture;

/// <summary>A top-level type, its folder ("." for the project's own), and the code of its file.</summary>
internal sealed record SourceType(string FullName, string Folder, string Code)
{
    public string Name => FullName[(FullName.LastIndexOf('.') + 1)..];
}
