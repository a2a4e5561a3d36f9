namespace ServiceLaunch.Bench;

/// <summary>The source tree that this program was built from.</summary>
internal static class Checkout
{
    public static string PathOf(string relative)
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "ServiceLaunch.sln")))
                return Path.GetFullPath(relative, folder.FullName);
        }

        throw new BenchException($"{relative} is needed, so this section must run inside a checkout");
    }
}
