using System.Text.RegularExpressions;

namespace ServiceLaunch.Logs;

/// <summary>One frame of a Java or .NET stack trace.</summary>
/// <param name="Line">The line that it was read from.</param>
/// <param name="Type">The class, with its package or namespace if the trace gives that.</param>
/// <param name="Method">The method.</param>
internal sealed partial record CallFrame(LogLine Line, string Type, string Method)
{
    private static readonly string[] PlatformPrefixes =
    [
        "android.",
        "com.android.internal.",
        "java.",
        "kotlin.",
        "Android.",
        "Java.",
        "System.",
    ];

    /// <summary>Whether the code is Android's or the language's rather than the app's.</summary>
    public bool IsPlatform => PlatformPrefixes.Any(prefix => Type.StartsWith(prefix, StringComparison.Ordinal));

    /// <summary>The class and method that a line names, or null if it is no frame.</summary>
    public static (string Type, string Method)? Parse(string text)
    {
        var named = AfterAt().Match(text) is { Success: true } afterAt ? afterAt : Bare().Match(text);
        named = named.Success ? named : NameLast().Match(text);
        if (named.Success)
        {
            var name = named.Groups["name"].Value.Replace("..ctor", ".<init>", StringComparison.Ordinal);
            return name.LastIndexOf('.') is > 0 and var dot ? (name[..dot], name[(dot + 1)..]) : null;
        }

        return InSentry().Match(text) is { Success: true } sentry
            ? (sentry.Groups["type"].Value, sentry.Groups["method"].Value)
            : null;
    }

    /// <summary>
    /// Whether this is "method", "Class.method" or, with a star, a method that begins so. Case does not count, as .NET
    /// capitalises Android's methods.
    /// </summary>
    public bool Is(string name)
    {
        var dot = name.LastIndexOf('.');
        var method = name.AsSpan(dot + 1);
        var isMethod = method is [.. var start, '*']
            ? Method.AsSpan().StartsWith(start, StringComparison.OrdinalIgnoreCase)
            : method.Equals(Method, StringComparison.OrdinalIgnoreCase);
        return isMethod && (dot < 0 || $".{Type}".EndsWith($".{name[..dot]}", StringComparison.Ordinal));
    }

    // Java, .NET and the Play Console, also after an unknown prefix, or cut off after the name.
    [GeneratedRegex(
        """
            at [ ] (?<= (?: ^ | ^\d{1,3} \s{1,8} | [:|\]] \s{1,40} ) at [ ] ) \s{0,3}
            (?<name>(?>[\w$.<>`+|\[\]-]{3,400})) (?: \s?\( | \s\+ | \s? $ )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex AfterAt();

    // Crashlytics and App Center leave out the "at", and some viewers number the frames.
    [GeneratedRegex(
        """
            ^ (?:\#?\d{1,3} \s+)? (?<name>(?>[\w$.<>`+-]{3,400}))
            (?: \s?\( [^()]{0,400} \) (?:\s\[.*)? | \s [\w$]{1,80} \.(?:java|kt) (?::\d+)? ) $
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Bare();

    // Bugsnag puts the file first. A name with nothing around it is a frame only if it is that of a callback.
    [GeneratedRegex(
        """
            ^ (?: [\w$]{1,80} \.(?:java|kt) : -?\d{1,7} (?:\s-)? \s? (?<name>[a-zA-Z](?>[\w$.<>-]{3,400}))
                | (?<name>(?>[\w$.]{3,400})) (?<= \. (?: [oO]nStartCommand | handleServiceArgs ) ) ) $
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex NameLast();

    // Sentry: "android.app.ActivityThread in handleServiceArgs at line 4100".
    [GeneratedRegex(
        @"^(?<type>(?>[\w$]+(?:\.[\w$]+){1,30})) in (?<method>[a-zA-Z<$-][\w$<>-]{0,200})(?: at line \d+.*)?$"
    )]
    private static partial Regex InSentry();
}
