using System.Collections.Concurrent;
using System.Globalization;
using System.IO.Hashing;
using System.Text;
using System.Text.RegularExpressions;
using FsCheck;
using FsCheck.Fluent;
using ServiceLaunch.Checking;
using ServiceLaunch.Input;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;
using Result = ServiceLaunch.Results.Result;

namespace ServiceLaunch.Tests.Input;

/// <summary>
/// No slip of the keyboard goes unnoticed. With one word mistyped, be it a name, an event, a level or a key, a spec of
/// the suite is refused, fails, gets a warning that it did not have, or is shown to mean the same.
/// The rare exception gives a connection or process a new name, or a check other levels: that is another true spec,
/// which someone might write on purpose. SERVICELAUNCH_SLIPS sets how many slips are tried in each.
/// </summary>
public sealed partial class SpoiltSpecProperties(ITestOutputHelper output)
{
    private const int SlipsInEachSpec = 3;

    private static readonly string[] Documents =
    [
        .. typeof(SpecSet)
            .Assembly.GetManifestResourceNames()
            .Where(SpecSet.IsSpec)
            .Order(StringComparer.Ordinal)
            .SelectMany(DocumentsOf),
    ];

    private static readonly ConcurrentDictionary<string, Checked> Originals = [];

    private enum Outcome
    {
        Refused,
        Fails,
        Warns,
        MeansTheSame,
        AnotherSpec,
        Unnoticed,
    }

    [Fact]
    public void A_mistyped_word_is_noticed_or_makes_no_difference()
    {
        var asked = Environment.GetEnvironmentVariable("SERVICELAUNCH_SLIPS");
        var count = asked is null ? SlipsInEachSpec : int.Parse(asked, CultureInfo.InvariantCulture);

        var outcomes = Documents.SelectMany(text => Slips(text, count)).ToLookup(Judge);

        output.WriteLine(string.Join(", ", outcomes.Select(each => $"{each.Count()} {each.Key}")));
        Assert.True(!outcomes[Outcome.Unnoticed].Any(), string.Join("\n\n", outcomes[Outcome.Unnoticed].Distinct()));
        Assert.InRange(outcomes[Outcome.AnotherSpec].Count(), 0, outcomes.Sum(each => each.Count()) / 200);
        Assert.All([Outcome.Refused, Outcome.Fails, Outcome.Warns, Outcome.MeansTheSame], each =>
            Assert.NotEmpty(outcomes[each])
        );
    }

    /// <summary>Each spec is its own seed, so that a new one changes nothing for the others.</summary>
    private static Slip[] Slips(string text, int count)
    {
        var slips =
            from word in Gen.Elements<Match>(Word().Matches(text))
            from typo in Gen.Elements(TyposOf(word.Value))
            select new Slip(text, word.Index, word.Value, typo);
        return slips.Sample(count, new Rnd(XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(text))), size: 10);
    }

    private static Outcome Judge(Slip slip)
    {
        var original = Originals.GetOrAdd(slip.Text, Checked.Of);
        Checked spoilt;
        try
        {
            spoilt = Checked.Of(slip.Spoilt);
        }
        catch (InputException)
        {
            return Outcome.Refused;
        }

        return spoilt.Report.ExitCode != 0 ? Outcome.Fails
            : spoilt.Warnings.Except(original.Warnings).Any() ? Outcome.Warns
            : MeansTheSame(original, spoilt, slip) ? Outcome.MeansTheSame
            : FreeChoice().IsMatch(slip.Text.AsSpan(0, slip.At)) ? Outcome.AnotherSpec
            : Outcome.Unnoticed;
    }

    /// <summary>
    /// At each level that both count as passed, the search is the same and bans the same. What is expected needs no
    /// comparing, since it was seen to happen. A slip such as 32 for 23 may move the whole spec to another level, where
    /// it is then proved anew.
    /// </summary>
    private static bool MeansTheSame(Checked original, Checked spoilt, Slip slip) =>
        spoilt.Passes.All(pass =>
            original.Passes.TryGetValue(pass.Key, out var before)
                ? before == pass.Value || before == Regex.Replace(pass.Value, $@"\b{slip.Typo}\b", slip.Word)
                : char.IsAsciiDigit(slip.Word[0])
        );

    private static string[] TyposOf(string word) =>
        [
            .. Enumerable
                .Range(0, word.Length)
                .SelectMany(at =>
                    new[]
                    {
                        word.Remove(at, 1),
                        word.Insert(at, $"{word[at]}"),
                        at == 0 ? word : word.Remove(at, 1).Insert(at - 1, $"{word[at]}"),
                        word.Remove(at, 1).Insert(at, $"{OtherCase(word[at])}"),
                    }
                )
                .Where(typo => typo != word && typo.Length > 0)
                .Distinct(),
        ];

    private static char OtherCase(char letter) =>
        char.IsUpper(letter) ? char.ToLowerInvariant(letter) : char.ToUpperInvariant(letter);

    /// <summary>Without prose and comments, where a slip would change nothing.</summary>
    private static string[] DocumentsOf(string resource)
    {
        using var text = new StreamReader(typeof(SpecSet).Assembly.GetManifestResourceStream(resource)!);
        return Prose().Replace(text.ReadToEnd(), "").Split("\n---\n");
    }

    [GeneratedRegex(@"^(name|about|source):.*\n(  .*\n|\n)*|(^| +)#.*", RegexOptions.Multiline)]
    private static partial Regex Prose();

    /// <summary>A name, event or key, or a level. Another time or count would just be another spec.</summary>
    [GeneratedRegex(@"\b[A-Za-z]\w*|(?<=\bapi: [\[\d, +-]*)\b\d+")]
    private static partial Regex Word();

    /// <summary>The text before a word that the author of a spec may choose freely.</summary>
    [GeneratedRegex("""(\bconnection: |\bprocess: ":|\bapi: [\[\d, +-]*)\z""")]
    private static partial Regex FreeChoice();

    private sealed record Slip(string Text, int At, string Word, string Typo)
    {
        public string Spoilt => Text[..At] + Typo + Text[(At + Word.Length)..];

        public override string ToString() =>
            $"'{Typo}' for '{Word}' on line {Text.AsSpan(0, At).Count('\n') + 1} of\n{Spoilt}";
    }

    /// <param name="Report">What check gives.</param>
    /// <param name="Passes">For each level that passed, what was searched and banned there.</param>
    private sealed record Checked(Report Report, Dictionary<int, string> Passes)
    {
        public IEnumerable<(string, int?)> Warnings =>
            Report.AllWarnings().Select(each => (each.Id, each.Location?.Line));

        public static Checked Of(string text)
        {
            var scenarios = new SpecSet(SpecReader.Read(text, "spec.yaml"), []).Scenarios(Platform.Levels).ToList();
            var results = SpecChecker.CheckAll(scenarios, new());
            return new(
                new("check", results),
                results
                    .Zip(scenarios, (result, each) => (Result: result, each.Scenario))
                    .Where(each => each.Result.Verdict == Verdict.Passed)
                    .ToDictionary(each => each.Result.Api, each => Meaning(each.Result, each.Scenario))
            );
        }

        private static string Meaning(Result result, Scenario scenario)
        {
            var bans =
                from check in scenario.Stages.OfType<CheckStage>()
                from pattern in check.Banned
                select $"{pattern.Kind} {string.Join(' ', pattern.Conditions.Select(each => $"{each.Key}={string.Join('|', each.Values)}"))}";
            var events = result.Example?.Replay().SelectMany(frame => frame.Events).Select(happened => happened.Kind);
            return string.Join(
                '\n',
                [
                    $"{result.States} {result.Compared}",
                    string.Join(' ', events ?? []),
                    .. result.Findings.Select(finding => finding.Id),
                    .. bans,
                ]
            );
        }
    }
}
