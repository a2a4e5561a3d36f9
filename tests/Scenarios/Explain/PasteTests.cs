using System.IO.Compression;
using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using ServiceLaunch.Input;

namespace ServiceLaunch.Tests.Explain;

/// <summary>Every sample, in every form in which people paste a log.</summary>
public partial class PasteTests
{
    private static readonly Dictionary<string, Func<string, string>> Damages = new()
    {
        ["none"] = text => text,
        ["Windows line ends"] = text => text.ReplaceLineEndings("\r\n"),
        ["adb on Windows"] = text => text.ReplaceLineEndings("\r\r\n"),
        ["old Mac line ends"] = text => text.ReplaceLineEndings("\r"),
        ["blank lines"] = text => text.ReplaceLineEndings("\n\n"),
        ["quoted"] = text => Each(text, line => $"> {line}"),
        ["fenced"] = text => $"It crashes:\n\n```log\n{text}```\nAny idea?\n",
        ["code spans"] = text => Each(text, line => $"`{line}`"),
        ["grep -n"] = text => Each(text, line => $"8812:{line}"),
        ["coloured"] = text => Each(text, line => $"\e[38;5;196m{line}\e[0m"),
        ["spaces collapsed"] = text => Regex.Replace(text, "[ \t]+", " "),
        ["no-break spaces"] = text => text.Replace(' ', '\u00A0'),
        ["one line"] = text => Regex.Replace(text, @"\s+", " "),
        ["JSON"] = text =>
            $$"""{"id":7,"log":{{JsonSerializer.Serialize(text).Replace("/", "\\/", StringComparison.Ordinal)}}}""",
        ["HTML"] = text => $"<pre>{WebUtility.HtmlEncode(text).ReplaceLineEndings("<br>")}</pre>",
        ["another process between"] = text =>
            Each(text, line => $"{line}\n03-14 09:26:53.120   610   644 D netd    : tick"),
        ["twice"] = text => text + text,
        ["bare, in one line"] = text => Regex.Replace(Threadtime().Replace(text, ""), @"\s+", " "),
    };

    public static TheoryData<string> DamageNames => new(Damages.Keys);

    [Theory]
    [InlineData("$date $time $level/$tag( $pid): ")]
    [InlineData("$level/$tag( $pid): ")]
    [InlineData("$level/$tag: ")]
    [InlineData("$date $time: $level/$tag($pid): ")]
    [InlineData("2026-$date $time $pid-$pid/? $level/$tag: ")]
    [InlineData("$date $time    $pid-$pid/com.example.notes $level/$tag\uFE55 ")]
    [InlineData("2026-$date $time  $pid-$pid  $tag         system_server      $level  ")]
    [InlineData("$tag         system_server      $level  ")]
    [InlineData("$date $time  1000  $pid  $pid $level $tag: ")]
    [InlineData("$date $time u0_a211  $pid  $pid $level $tag: ")]
    [InlineData("2026-$date ${time}123 +0100  $pid  $pid $level $tag: ")]
    [InlineData("$date $time  $pid  $pid \U0001F534 $tag: ")]
    [InlineData("17734804$seconds  1000  $pid  $pid $level $tag: ")]
    [InlineData("[ $date $time  $pid: $pid $level/$tag ]\n")]
    [InlineData("$date $time\tPixel 8\tError\t$pid\t$tag\t")]
    [InlineData("$time$level/$tag ")]
    [InlineData("$time $tag: ")]
    [InlineData("$tag: ")]
    [InlineData("[$tag] ")]
    [InlineData("<an unknown viewer> | ")]
    [InlineData("")]
    public void Each_prefix_is_read(string form)
    {
        var replacement = Regex.Replace(form, @"\$([a-z]+)", "$${$1}");
        AssertAllAreRead(text => Threadtime().Replace(text, replacement));
    }

    [Fact]
    public void A_tag_with_no_colon_takes_no_word_of_the_message() =>
        Assert.Equal(
            "AndroidRuntime",
            ServiceLaunch.Logs.LinePrefix.Of("02:07:39E/AndroidRuntime Process: com.a, PID: 7")?.Tag
        );

    [Theory]
    [MemberData(nameof(DamageNames))]
    public void Each_damage_is_undone(string damage) => AssertAllAreRead(Damages[damage]);

    [Theory]
    [InlineData(72, true)]
    [InlineData(80, true)]
    [InlineData(80, false)]
    [InlineData(120, true)]
    [InlineData(120, false)]
    public void Lines_that_were_wrapped_at_a_space_are_joined(int width, bool hasPrefixes) =>
        AssertAllAreRead(text =>
            Regex.Replace(Strip(text, hasPrefixes), $@"(?m)(?=.{{{width + 1}}})(.{{1,{width}}}) ", "$1\n")
        );

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Lines_that_were_wrapped_at_any_column_keep_their_cause_and_never_get_a_wrong_name(bool hasPrefixes)
    {
        var answers = (
            from width in Enumerable.Range(0, 20).Select(step => 72 + (step * 5))
            from id in Logs.Ids
            let wrapped = Regex.Replace(Strip(Logs.Sample(id), hasPrefixes), $"(.{{{width}}})(?=.)", "$1\n")
            select (Width: width, Id: id, Causes: Logs.Causes(wrapped))
        ).ToList();

        Assert.All(answers, each => Assert.Contains(each.Causes, new[] { each.Id, Logs.AnswerTo(each.Id) }));
        Assert.InRange(answers.Count(each => each.Causes != Logs.AnswerTo(each.Id)), 0, answers.Count / 50);
    }

    [Fact]
    public void Lines_that_were_cut_off_never_give_another_cause_without_a_caveat() =>
        Assert.Equal(
            "",
            string.Join(
                "\n",
                from width in Enumerable.Range(0, 40).Select(step => 71 + (step * 7))
                from id in Logs.Ids
                let cut = Each(Logs.Sample(id), line => line[..Math.Min(width, line.Length)])
                from cause in Logs.Explain(cut).Causes

                // A restart that has lost its "with null" cannot be told from any other refused promotion.
                where
                    cause.Cause.Id != id
                    && cause.Cause.Id != id.Replace("-restart-", "-promotion-", StringComparison.Ordinal)
                where cause.Caveat is null
                select $"{id} at {width}: {cause.Cause.Id}"
            )
        );

    [Theory]
    [InlineData("Timeout executing service: ServiceRecord{7be01c4 u0 com.example.notes/.sync.Upload")]
    [InlineData("Timeout executing service: ServiceRecord{7be01c4 u0 com.example.notes/.sync.Up…")]
    [InlineData("Timeout executing service: ServiceRecord{7be01c4 u0 [MY_APP]/.sync.UploadService}")]
    [InlineData("Timeout executing service: ServiceRecord{7be01c4 u0 com....x/.sync.UploadService}")]
    [InlineData("Timeout executing service: ServiceRecord{7be01c4 u0 com.a/com.***.UploadService}")]
    [InlineData("Reason: executing service com.example.notes/.sync.")]
    [InlineData("Reason: executing service com.example.notes/.sync.UploadServ")]
    [InlineData("Permission Denial: Accessing service com.example.notes/.sync.Upload")]
    public void A_name_that_is_cut_off_or_hidden_is_not_given(string line) =>
        Assert.Null(Assert.Single(Logs.Explain(line).Causes).Service);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Each_encoding_is_read(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes =
        [
            .. hasMark ? encoding.GetPreamble() : [],
            .. encoding.GetBytes($"café\n{Logs.Sample("idle-stop")}"),
        ];

        Assert.Equal(Logs.AnswerTo("idle-stop"), Logs.Causes(Logs.Explain(bytes)));
    }

    [Fact]
    public void A_zipped_bug_report_is_read_even_from_a_pipe()
    {
        var zip = Zip(
            ("version.txt", "2.0"),
            ("proto/activity.proto", Logs.Sample("not-found")),
            (
                "bugreport-phone.txt",
                "Build fingerprint: 'acme/phone/phone:13/TQ1A/1:user/release-keys'\n------ SYSTEM LOG ------\n"
                    + Logs.Sample("idle-stop")
            )
        );
        var explanation = new Diagnosis.Explainer { Proves = false }.Explain(
            new PrefixedStream(zip, Stream.Null),
            "stdin"
        );

        Assert.Equal(Logs.AnswerTo("idle-stop"), Logs.Causes(explanation));
        Assert.Equal(new("stdin!bugreport-phone.txt", 3), explanation.Causes[0].Lines[0].Place);
        Assert.Equal(new(33, 33), explanation.Causes[0].Levels.Range);
    }

    [Fact]
    public void A_gzip_file_is_read()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(File.ReadAllBytes(Logs.PathOf("null-intent")));

        Assert.Equal(Logs.AnswerTo("null-intent"), Logs.Causes(Logs.Explain(packed.ToArray())));
    }

    [Fact]
    public void What_is_no_log_is_refused_with_the_reason()
    {
        var zip = Zip(("log.txt", Logs.Sample("idle-stop")));
        var image = new byte[2000];
        new Random(1).NextBytes(image);

        Assert.Contains("binary file", Refusal(image), StringComparison.Ordinal);
        Assert.Contains("damaged or cut short", Refusal(zip[..^30]), StringComparison.Ordinal);
        Assert.Contains("no log in it", Refusal(Zip(("classes.dex", "dex"))), StringComparison.Ordinal);

        static string Refusal(byte[] bytes) => Assert.Throws<InputException>(() => Logs.Explain(bytes)).Cause;
    }

    [Theory]
    [InlineData("x")]
    [InlineData(" ")]
    [InlineData("a.b/")]
    [InlineData("at a.b(")]
    [InlineData("Service Exception: ")]
    public void A_message_is_found_wherever_it_stands_in_a_very_long_line(string filler)
    {
        foreach (var length in new[] { 7000, 7150, 8150, 8190, 100_000 })
        {
            var padding = string.Concat(Enumerable.Repeat(filler, length / filler.Length));
            var line = $"{padding} Timeout executing service: {Logs.Record} {padding}";

            var cause = Assert.Single(Logs.Explain($"first\n{line}\n").Causes);
            Assert.Equal(("service-anr", Logs.Service, 2), (cause.Cause.Id, cause.Service, cause.Lines[0].Place.Line));
        }
    }

    private static void AssertAllAreRead(Func<string, string> change) =>
        Assert.All(Logs.Ids, id => Assert.Equal(Logs.AnswerTo(id), Logs.Causes(change(Logs.Sample(id)))));

    private static string Each(string text, Func<string, string> change) =>
        string.Concat(text.TrimEnd().Split('\n').Select(line => change(line) + "\n"));

    private static string Strip(string text, bool keepsPrefixes) =>
        keepsPrefixes ? text : Threadtime().Replace(text, "");

    private static byte[] Zip(params (string Name, string Text)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var entry = new StreamWriter(archive.CreateEntry(name).Open());
                entry.Write(text);
            }
        }

        return bytes.ToArray();
    }

    [GeneratedRegex(
        @"(?m)^(?<date>\S+) (?<time>\d\d:\d\d:(?<seconds>\S+)) +(?<pid>\d+) +\d+ (?<level>\w) (?<tag>\w+): "
    )]
    private static partial Regex Threadtime();
}
