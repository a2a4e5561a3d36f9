using System.Text.RegularExpressions;

namespace ServiceLaunch.Logs;

/// <summary>
/// A service as a log names it. Both parts hold only letters, digits, dots, '_' and '$', so they are safe in a spec.
/// </summary>
/// <param name="Package">Null if the log leaves it out or hides it.</param>
/// <param name="Class">The whole name of the class.</param>
internal sealed partial record ServiceName(string? Package, string Class)
{
    private static readonly string[] Libraries = ["androidx.", "com.google.firebase.", "com.google.android.gms."];

    /// <summary>It is the class of a stack frame, which may be only a base class of the service.</summary>
    public bool IsFromFrame { get; init; }

    /// <summary>It belongs to a library that most apps have.</summary>
    public bool IsOfLibrary => Libraries.Any(prefix => Class.StartsWith(prefix, StringComparison.Ordinal));

    public string SimpleName => Class[(Class.LastIndexOf('.') + 1)..];

    /// <summary>
    /// The first "package/class" in a text. Null if there is none, or it is cut off or partly hidden.
    /// </summary>
    public static ServiceName? FirstComponentIn(string text)
    {
        foreach (var match in Component().Matches(text).Cast<Match>())
        {
            var (package, name) = (match.Groups["package"].Value, match.Groups["class"].Value);
            if (!LooksLikeComponent(package, name))
                continue;
            var isInBraces = text.AsSpan(0, match.Index).LastIndexOfAny('{', '}') is >= 0 and var at && text[at] == '{';
            var mustGoOn = isInBraces || GoesOnAfterName().IsMatch(text);
            return IsCutOff(name, text.AsSpan(match.Index + match.Length), mustGoOn) ? null : Of(package, name);
        }

        return null;
    }

    /// <summary>The class in "Unable to create service com.a.S: …" and its like.</summary>
    public static ServiceName? FailedIn(LogEntry entry) =>
        entry.Lines.Select(line => Failed().Match(line.Text)).FirstOrDefault(match => match.Success) is { } failed
            ? Of(null, failed.Groups["class"].Value)
            : null;

    /// <summary>The class that a loader did not find, or that has no constructor to call.</summary>
    public static ServiceName? UnloadableIn(LogEntry entry) =>
        entry.Lines.Select(line => Unloadable().Match(line.Text)).FirstOrDefault(match => match.Success) is { } found
            ? Of(null, found.Groups["class"].Value)
            : null;

    /// <summary>
    /// Whether two names, or the lack of both, agree as far as they go. Many apps share a library's class.
    /// </summary>
    public static bool MayBeSame(ServiceName? one, ServiceName? other) =>
        one?.Class == other?.Class && (one?.Package is null || other?.Package is null || one.Package == other.Package);

    /// <summary>Null unless the parts make a whole name.</summary>
    public static ServiceName? Of(string? package, string name)
    {
        package = package is not null && IsPackage(package) ? package : null;
        name = name.EndsWith('.') ? name[..^1] : name;
        var whole = name.StartsWith('.') ? package + name : name;
        return Identifier().IsMatch(whole) ? new(package, whole) : null;
    }

    public static bool IsPackage(string text) =>
        Identifier().IsMatch(text) && !text.Contains('$', StringComparison.Ordinal);

    /// <summary>
    /// A shrinker may leave a class such as "pia", which must not be taken from "com.a/u0a85" or "and/or".
    /// </summary>
    private static bool LooksLikeComponent(string package, string name) =>
        name.Contains('.', StringComparison.Ordinal)
        || char.IsUpper(name[0])
        || (package.Contains('.', StringComparison.Ordinal) && name.All(char.IsLetter));

    private static bool IsCutOff(string name, ReadOnlySpan<char> rest, bool mustGoOn)
    {
        if (rest is ['…' or '*' or '<' or '[' or '-' or '/', ..] || name.EndsWith("..", StringComparison.Ordinal))
            return true;
        var last = name.TrimEnd('.').Split('.')[^1];
        return rest.IsEmpty && (mustGoOn || !WholeClassName().IsMatch(last));
    }

    [GeneratedRegex("Accessing service|Scheduling restart|Background start not allowed")]
    private static partial Regex GoesOnAfterName();

    [GeneratedRegex(@"^\p{Lu}.+(?<!Se|Ser|Serv|Servi|Servic)$|^\p{Lu}$")]
    private static partial Regex WholeClassName();

    // Not the data or type of an intent, nor part of a path or an address.
    [GeneratedRegex(
        """
            (?<= ^ | [\s{,:("'] | cmp= | \[(?=\w+\.) )
            (?<package> (?>[^\s/{}=,:("']{1,200}) | (?<=cmp=) ) / (?<class>(?>[\w.$]{1,300}))
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Component();

    // A wrapped line may have lost any of the spaces.
    [GeneratedRegex(
        """
            Unable \s? to \s? (?: create | start | instantiate | stop | (?:un)?bind \s? to | call \s? onTimeout \s? on )
            \s? service \s? (?<class>(?>[\w.$]{1,300})) (?: @ | \s?: | \s with \s )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Failed();

    [GeneratedRegex(@"(?:find class ""|InstantiationException: java\.lang\.Class<)(?<class>[\w.$]{1,300})["">]")]
    private static partial Regex Unloadable();

    [GeneratedRegex(@"^[\p{L}_$][\w$]*(?:\.[\p{L}_$][\w$]*)*\z")]
    private static partial Regex Identifier();
}
