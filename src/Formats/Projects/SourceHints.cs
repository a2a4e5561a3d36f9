using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects.Modules;
using ServiceLaunch.Projects.Sources;

namespace ServiceLaunch.Projects;

/// <summary>Searches an app's Kotlin, Java and C# for what bears on its services.</summary>
internal sealed class SourceHints
{
    private static readonly string[] RestartingResults =
    [
        "START_STICKY",
        "START_REDELIVER_INTENT",
        "Sticky",
        "RedeliverIntent",
    ];

    private readonly SourceTree tree;
    private readonly ServiceCalls calls;
    private readonly List<Promotions.Site> allPromotions;
    private readonly List<(DeclaredReceiver Declared, List<SourceClass> Classes)> receivers;

    private SourceHints(SourceTree tree, Manifest manifest)
    {
        this.tree = tree;
        calls = new(
            tree.Files,
            [.. manifest.Declarations.Select(each => SourceTree.SimpleName(each.Value.CodeName ?? each.Key))]
        );
        allPromotions = Promotions.In(tree.Files);
        receivers = [.. manifest.Receivers.Select(each => (each, tree.Lineage(each.ClassName)))];
    }

    /// <summary>By class name, for each service whose class was found.</summary>
    public static IReadOnlyDictionary<string, ServiceHints> Read(Project project) => Read(project, out _);

    /// <summary><paramref name="warnings"/> tell of files that were left out.</summary>
    public static IReadOnlyDictionary<string, ServiceHints> Read(Project project, out IReadOnlyList<Warning> warnings)
    {
        var (hints, manifest) = (new Dictionary<string, ServiceHints>(), project.Manifest);
        warnings = [];
        if (project.SourceFolders.Count == 0 || manifest.Services.Count == 0)
            return hints;
        var files = new ProjectFiles(project.SourceFolders[0]);
        var search = new SourceHints(new(files, project.SourceFolders), manifest);
        foreach (var (className, declaration) in manifest.Declarations)
        {
            if (search.Of(declaration.CodeName ?? className) is { } found)
                hints[className] = found;
        }

        warnings = files.Warnings;
        return hints;
    }

    private static Location? Find(IEnumerable<SourceClass> classes, Func<SourceFile, int, bool> isWanted) =>
        classes.Select(each => each.Find(isWanted)).FirstOrDefault(place => place is not null);

    private static Location? FindWord(IEnumerable<SourceClass> classes, params IReadOnlyCollection<string> words) =>
        Find(classes, (file, index) => file.Tokens[index].IsWord && words.Contains(file.Tokens[index].Text));

    private ServiceHints? Of(string className)
    {
        if (tree.Lineage(className) is not [var declared, ..] lineage)
            return null;
        var name = SourceTree.SimpleName(className);
        var starters = calls.FilesThatStart(name).Select(path => Path.GetFileNameWithoutExtension(path)).ToList();
        var bootReceivers = receivers.Where(each => each.Declared.HearsBoot).Select(each => each.Classes).ToList();
        var promotions = new Promotions(lineage, allPromotions);
        return new(declared.Location)
        {
            Promotion = promotions.First,
            CaughtPromotion = promotions.Caught,
            PromotesOnStart = promotions.FollowsStart,
            OnTimeout = Find(lineage, (file, index) => file.IsNamed(index, "onTimeout") && file.IsDeclaration(index)),
            NotSticky = FindWord(lineage, RestartingResults) is null
                ? FindWord(lineage, "START_NOT_STICKY", "NotSticky")
                : null,
            Start = calls.Starts(name).FirstOrDefault(call => call.Op == Op.StartService)?.Place,
            ForegroundStart = calls.First(Op.StartForegroundService, name),
            Stop = calls.First(Op.StopService, name),
            Bind = calls.First(Op.BindService, name),
            UnclearStop = calls.First(Op.StopService, service: null),
            ReceiverStarts =
            [
                .. from receiver in receivers
                from start in calls.Starts(name)
                where receiver.Classes.Exists(each => each.Holds(start.Place))
                select new ReceiverStart(receiver.Declared, start),
            ],
            BootStart = FindWord(bootReceivers.SelectMany(classes => classes), name),
            MayStartAtBoot = bootReceivers.Exists(classes =>
                classes.Count == 0 || FindWord(classes, starters) is not null
            ),
        };
    }
}
