using System.Runtime.CompilerServices;

namespace ServiceLaunch.StandIn;

/// <summary>
/// The storage of a device: a temporary folder that outlives the app's processes. Each run of a search finds it empty,
/// and at the same path, so that a run which passes a path around still repeats.
/// </summary>
internal sealed class Disk
{
    private static readonly Lazy<string> AllDisks = new(CreateTemporaryFolder);
    private static readonly ConditionalWeakTable<ThreadGuard, string> RootOfSearch = [];

    private readonly string root;

    private Disk(Simulation simulation)
    {
        root = RootOfSearch.GetValue(simulation.Guard, _ => Path.Combine(AllDisks.Value, Path.GetRandomFileName()));
        if (!TryDelete(root))
            throw Running.NotModelled("a file that an earlier run has left open");
    }

    private static string Root
    {
        get
        {
            var simulation = Running.AnySimulation ?? Running.Simulation;
            return (simulation.Locals.Find<Disk>() ?? simulation.Locals.Set(new Disk(simulation))).root;
        }
    }

    /// <summary>A folder of the device, which exists once it has been asked for.</summary>
    public static Java.IO.File Folder(string path) =>
        new(Directory.CreateDirectory(RealPath(path)).FullName.TrimEnd('/', '\\'));

    /// <summary>Where a path of the device is. No path leads out of its folder.</summary>
    public static string RealPath(string path)
    {
        var root = Root;
        var real = Path.GetFullPath(path.StartsWith(root, StringComparison.Ordinal) ? path : Path.Join(root, path));
        return real.StartsWith(root, StringComparison.Ordinal) ? real : throw Running.NotModelled($"the path {path}");
    }

    public static Stream Open(Java.IO.File file, FileMode mode) =>
        mode == FileMode.Open && !file.IsFile
            ? throw new Java.IO.FileNotFoundException($"{file.Name}: open failed: ENOENT")
            : File.Open(
                RealPath(file.Path),
                mode,
                mode == FileMode.Open ? FileAccess.Read : FileAccess.Write,
                FileShare.ReadWrite | FileShare.Delete
            );

    private static string CreateTemporaryFolder()
    {
        var folder = Directory.CreateTempSubdirectory("servicelaunch-").FullName;
        AppDomain.CurrentDomain.ProcessExit += (_, _) => TryDelete(folder);
        return folder;
    }

    private static bool TryDelete(string folder)
    {
        try
        {
            if (Directory.Exists(folder))
                Directory.Delete(folder, recursive: true);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
