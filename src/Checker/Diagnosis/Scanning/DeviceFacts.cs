using System.Globalization;
using System.Text.RegularExpressions;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>What a paste says of the device and the app as a whole, as in the header of a crash report.</summary>
internal sealed partial class DeviceFacts
{
    /// <summary>What makes a line of logcat worth reading. Headers are always read.</summary>
    public static readonly string[] Phrases = ["ro.build.version", "Build fingerprint"];

    /// <summary>The levels of each release of Android, from 5. Two releases had a second level.</summary>
    private static readonly Dictionary<string, int[]> Releases = new()
    {
        ["5"] = [21, 22],
        ["5.0"] = [21],
        ["5.1"] = [22],
        ["6"] = [23],
        ["7"] = [24, 25],
        ["7.0"] = [24],
        ["7.1"] = [25],
        ["8"] = [26, 27],
        ["8.0"] = [26],
        ["8.1"] = [27],
        ["9"] = [28],
        ["10"] = [29],
        ["11"] = [30],
        ["12"] = [31, 32],
        ["13"] = [33],
        ["14"] = [34],
        ["15"] = [35],
        ["16"] = [36],
        ["17"] = [37],
    };

    private readonly Dictionary<int, LogLine> statedLevels = [];
    private readonly Dictionary<int, LogLine> releaseLevels = [];
    private readonly Dictionary<int, LogLine> targets = [];
    private string? heading;

    /// <summary>
    /// The levels that the paste names for its device, each with its line. A thread may name several.
    /// </summary>
    public IReadOnlyDictionary<int, LogLine> Levels => statedLevels.Count > 0 ? statedLevels : releaseLevels;

    /// <summary>The target SDK that a header states, unless the paste has several.</summary>
    public (int Sdk, LogLine Line)? Target =>
        targets.Count == 1 ? (targets.Keys.First(), targets.Values.First()) : null;

    public bool IsDotNet { get; private set; }

    /// <summary>Whether .NET for Android wrote the entry, or a class that it generated is in it.</summary>
    public static bool ShowsDotNet(LogEntry entry) =>
        entry.First.Tag == "MonoDroid"
        || entry.Lines.Any(line => DotNet().IsMatch(line.Text))
        || entry.Frames.Any(frame => DotNet().IsMatch(frame.Line.Text));

    public void Take(LogEntry entry)
    {
        var line = entry.First;

        // Lines of logcat speak of the versions of any app, so only a crash's own count.
        if (line.Tag is not (null or "AndroidRuntime" or "MonoDroid" or "DEBUG") && !line.Says("ro.build.version"))
            return;
        IsDotNet |= entry.IsTrace && ShowsDotNet(entry);
        foreach (var part in line.WasWrapped ? line.Parts : [line])
            TakeField(part);
    }

    private static int Number(Match match) => int.Parse(match.Groups["number"].ValueSpan, CultureInfo.InvariantCulture);

    private void TakeField(LogLine line)
    {
        // An issue form has the name of a field as a heading, and its value below.
        var text = heading is null ? line.Text : $"{heading}: {line.Text}";
        heading = line.Text is ['#', ..] and { Length: < 40 } ? line.Text.Trim('#', ' ') : null;
        if (text.Length > 200 || !text.AsSpan().ContainsAnyInRange('0', '9'))
            return;
        if (TargetSdk().Match(text) is { Success: true } target)
            targets.TryAdd(Number(target), line);
        else if (Level().Match(text) is { Success: true } level)
            statedLevels.TryAdd(Number(level), line);
        else if (Release().Match(text) is { Success: true } release)
            TakeRelease(release, line);
        else if (
            text.Contains(":user", StringComparison.Ordinal) && Fingerprint().Match(text) is { Success: true } build
        )
            TakeRelease(build, line);
    }

    private void TakeRelease(Match release, LogLine line)
    {
        var (major, minor) = (release.Groups["major"].Value, release.Groups["minor"].Value);
        foreach (var api in Releases.GetValueOrDefault(major + minor) ?? Releases.GetValueOrDefault(major) ?? [])
            releaseLevels.TryAdd(api, line);
    }

    [GeneratedRegex(
        @"^[-*\s""]{0,8}(?:package: \S+ )?target ?_?sdk ?_?(?:version)?[""\s:=]{1,8}(?<number>[1-4][0-9])\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TargetSdk();

    // A field of a header, not a number in a sentence.
    [GeneratedRegex(
        """
            ^ [-*|\s"]{0,8}
            (?: (?: (?:android|device|os) [\s_]? )? (?:sdk|api) (?: [\s_]? (?:version|level|int) )? ["\s]{0,4} [:=|]
              | android (?: [\s_]? version )? ["\s]{0,4} [:=|]
              | \[ ro\.build\.version\.sdk \]: \s \[
              | (?:android|os|device|system) [\w\s]{0,12} : [^:]{0,60} \( (?:api|sdk) (?:\s level)? :? )
            ["\s]{0,20} (?<number>[2-4][0-9]) (?![0-9.+])
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Level();

    [GeneratedRegex(
        """
            ^ [-*|\s"]{0,8}
            (?: android (?: [\s_]? (?:os[\s_]?)? (?:version|release) )? ["\s]{0,4} [:=|] ["\s]{0,20} (?:android\s)?
              | (?: (?:os|operating\ssystem|platform) (?:[\s_]?(?:version|info))? | version )
                ["\s]{0,4} [:=|] ["\s\[]{0,20} android \s?
              | android \s (?= [0-9.]{1,6} $ ) )
            (?<major>[0-9]{1,2}) (?<minor>\.[0-9])? (?![0-9+])
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Release();

    [GeneratedRegex(@"/[\w.-]{1,60}:(?<major>[0-9]{1,2})(?<minor>\.[0-9])?[0-9.]{0,4}/\S{1,120}:user")]
    private static partial Regex Fingerprint();

    [GeneratedRegex(
        """
            \b (?: crc64[0-9a-f]{16} | md5[0-9a-f]{32} | mono\.android | Java\.(?:Interop|Lang) ) \.
            | \b Android \. (?:App|Util|Content|Runtime|OS) \. | JavaProxyThrowable | System \. \w{1,60} Exception
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex DotNet();
}
