using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using ServiceLaunch.Projects.Code;

namespace ServiceLaunch.Projects.Sources;

/// <summary>
/// Finds the starts, stops and binds in an app's source, and guesses which services each is aimed at.
/// </summary>
internal sealed partial class ServiceCalls
{
    /// <summary>Of each file. Each costs a look at the blocks around it.</summary>
    private const int MostCalls = 200;

    private const int LinesToOtherBranch = 5;
    private const int WholeFile = -1;

    private static readonly Op[] Ops = [Op.StartService, Op.StartForegroundService, Op.StopService, Op.BindService];

    private readonly List<ServiceCall> calls = [];
    private readonly Dictionary<(SourceFile File, int Open), List<string>> namedInBlock = [];
    private readonly HashSet<string> services;

    /// <param name="files">The source.</param>
    /// <param name="services">The simple names of the app's services.</param>
    public ServiceCalls(IEnumerable<SourceFile> files, HashSet<string> services)
    {
        this.services = services;
        foreach (var file in files.Where(file => Call().IsMatch(file.Text)))
        {
            var found =
                from index in Enumerable.Range(0, file.Tokens.Count)
                from op in Ops
                where
                    GenericTarget(file, index, op) is not null
                    || (file.IsCall(index, op.Word()) && IsAndroids(file, index, op))
                select (op, index);
            foreach (var (op, index) in found.Take(MostCalls))
                calls.AddRange(
                    (GenericTarget(file, index, op) is { } target ? [target] : TargetsOf(file, index))
                        .DefaultIfEmpty()
                        .Select(service => new ServiceCall(op, service, file.PlaceOf(index), file.IsCaught(index)))
                );
        }
    }

    /// <summary>With null for the service, a call whose target is not clear.</summary>
    public Location? First(Op op, string? service) =>
        calls
            .Where(call => call.Op == op && call.Service == service)
            .Select(call => (Location?)call.Place)
            .FirstOrDefault();

    /// <summary>
    /// Apps fall back on startService below API 26, in the other branch of an <c>if</c>. That one is left out.
    /// </summary>
    public IEnumerable<ServiceCall> Starts(string service)
    {
        var own = calls.FindAll(call => call.Service == service);
        bool IsFallback(Location place) =>
            own.Exists(call =>
                call.Op == Op.StartForegroundService
                && call.Place.File == place.File
                && Math.Abs(call.Place.Line - place.Line) <= LinesToOtherBranch
            );
        return own.Where(call =>
            call.Op == Op.StartForegroundService || (call.Op == Op.StartService && !IsFallback(call.Place))
        );
    }

    public IEnumerable<string> FilesThatStart(string service) =>
        calls
            .Where(call => call.Service == service && call.Op is Op.StartService or Op.StartForegroundService)
            .Select(call => call.Place.File);

    /// <summary>
    /// Apps have methods of the same names, which take nothing or a context where Android's take an intent. The call
    /// inside a generic one of those is left out, as each use of that one names its service.
    /// </summary>
    private static bool IsAndroids(SourceFile file, int index, Op op) =>
        file.Tokens.Inside(index + 1).Split(",") is [_, ..] arguments
        && !(
            arguments[0].Any(token => token.Is("T"))
            && op.Word().Equals(file.FunctionAround(index), StringComparison.OrdinalIgnoreCase)
        )
        && (arguments.Count > 1 || !Context().IsMatch(arguments[0].Spelling()));

    [GeneratedRegex(@"(start(Foreground)?|stop|bind)Service\s*[(<]", RegexOptions.IgnoreCase)]
    private static partial Regex Call();

    [GeneratedRegex(@"\A(this(@\w+)?|\w+\.this|ctx|app|\w*(context|activity)(\(\))?)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Context();

    /// <summary>The service of a call such as <c>stopService&lt;Sync&gt;()</c>, or null if this is none.</summary>
    private string? GenericTarget(SourceFile file, int index, Op op) =>
        file.Tokens.Has(index + 1, "<")
        && file.Tokens.Has(index + 3, ">")
        && file.Tokens[index].Text.Equals(op.Word(), StringComparison.OrdinalIgnoreCase)
        && services.Contains(file.Tokens[index + 2].Text)
            ? file.Tokens[index + 2].Text
            : null;

    /// <summary>
    /// The services that the arguments name, or else the nearest block around the call that names any.
    /// </summary>
    private List<string> TargetsOf(SourceFile file, int index) =>
        file.BlocksAround(index)
            .Prepend(index + 1)
            .Append(WholeFile)
            .Select(open =>
                namedInBlock.TryGetValue((file, open), out var known)
                    ? known
                    : namedInBlock[(file, open)] = NamedIn(open == WholeFile ? file.Tokens : file.Tokens.Inside(open))
            )
            .FirstOrDefault(named => named.Count > 0)
        ?? [];

    /// <summary>
    /// As a class, or for a member such as a function that makes its intent. A constant says too little.
    /// </summary>
    private List<string> NamedIn(ArraySegment<Token> tokens)
    {
        var named = new List<string>();
        for (var i = 0; i < tokens.Count; i++)
        {
            if (!services.Contains(tokens[i].Text) || tokens[i].IsString)
                continue;
            var isClass =
                tokens.Has(i + 2, "class")
                || tokens.Has(i - 2, "typeof")
                || (tokens.Has(i - 1, "<") && tokens.Has(i + 1, ">"));
            var makesIntent =
                tokens.Has(i + 1, ".")
                && tokens.Has(i + 3, "(")
                && tokens[i + 2].Text.Contains("intent", StringComparison.OrdinalIgnoreCase);
            if (isClass || makesIntent)
                named.Add(tokens[i].Text);
        }

        return [.. named.Distinct()];
    }
}
