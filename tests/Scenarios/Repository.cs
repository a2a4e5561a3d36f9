namespace ServiceLaunch.Tests;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new InvalidOperationException("the tests must run inside a checkout")
        : File.Exists(Path.Combine(folder.FullName, "ServiceLaunch.sln")) ? folder.FullName
        : FindRoot(folder.Parent);
}
