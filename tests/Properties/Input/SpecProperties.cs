using System.Text;
using System.Text.RegularExpressions;
using FsCheck;
using FsCheck.Fluent;
using ServiceLaunch.Checking;
using ServiceLaunch.Input;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Input;

/// <summary>
/// However a spec is damaged, it is read or refused with its place. Any other exception fails the property.
/// </summary>
public sealed partial class SpecProperties
{
    private const string FileName = "damaged.yaml";

    private static readonly string[] Suite =
    [
        .. typeof(SpecSet)
            .Assembly.GetManifestResourceNames()
            .Where(SpecSet.IsSpec)
            .Order(StringComparer.Ordinal)
            .Select(ReadResource),
    ];

    private static readonly Gen<string> Syntax = Gen.Elements(
        "",
        " ",
        "\t",
        "\n",
        "\r",
        ": ",
        "- ",
        "? ",
        ",",
        "[",
        "]",
        "{",
        "}",
        "'",
        "\"",
        "\\",
        "\"\\U00110000\"",
        "#",
        "&a ",
        "*a",
        "<<: ",
        "!!",
        "!<",
        "|",
        ">9",
        "%",
        "%TAG ",
        "\n---\n",
        "\n...\n",
        "é",
        "\u00A0",
        "\uFEFF",
        "\u2028",
        "\uD83D"
    );

    private static readonly Gen<string> Values = Gen.OneOf(
        Gen.Elements(
            "null",
            "''",
            "[]",
            "{}",
            "[[]]",
            "[~]",
            "{ a: }",
            "true",
            "0",
            "-1",
            "1.5",
            "99999999999999999999",
            "720h",
            "'+'",
            "'|'",
            "':'",
            "."
        ),
        Gen.Elements(Suite.SelectMany(spec => Word().Matches(spec)).Select(word => word.Value).Distinct().ToArray())
    );

    [Fact]
    public void Damaged_bytes_are_decoded_and_parsed_or_refused()
    {
        var damaged =
            from encoding in Gen.Elements(Encoding.UTF8, Encoding.Unicode, Encoding.UTF32)
            from spec in Gen.Elements(Suite)
            let bytes = encoding.GetPreamble().Concat(encoding.GetBytes(spec)).ToArray()
            from at in Gen.Choose(0, bytes.Length - 1)
            from noise in Gen.Choose(0, 255).ListOf(2)
            from skipped in Gen.Elements(0, 1, 2, bytes.Length)
            select bytes.Take(at).Concat(noise.Select(value => (byte)value)).Concat(bytes.Skip(at + skipped)).ToArray();
        Check(damaged, 500, bytes => YamlText.Parse(TextFile.Decode(bytes, FileName), FileName));
    }

    [Fact]
    public void Damaged_yaml_is_read_or_refused() =>
        Check(Gen.Elements(Suite).SelectMany(Spliced), 700, text => SpecReader.Read(text, FileName));

    [Fact]
    public void A_spec_with_a_wrong_word_is_checked_or_refused() =>
        Check(Gen.Elements(Suite).SelectMany(Reworded), 500, text =>
        {
            foreach (var spec in SpecReader.Read(text, FileName))
                SpecChecker.Check(spec, spec.Levels[^1], new() { MaxStates = 200 });
        });

    private static Gen<string> Spliced(string text) =>
        from at in Gen.Choose(0, text.Length)
        from removed in Gen.Elements(0, 0, 1, 5)
        from inserted in Syntax
        select text[..at] + inserted + text[Math.Min(text.Length, at + removed)..];

    private static Gen<string> Reworded(string text) =>
        from word in Gen.Elements<Match>(Word().Matches(text))
        from value in Values
        select text[..word.Index] + value + text[(word.Index + word.Length)..];

    private static void Check<T>(Gen<T> inputs, int runs, Action<T> read)
    {
        var (accepted, refused) = (0, 0);
        Prop.ForAll(inputs.ToArbitrary(), input =>
            {
                try
                {
                    read(input);
                    accepted++;
                    return true;
                }
                catch (InputException e)
                {
                    refused++;
                    return e.Location.File == FileName && e.Cause.Length > 0;
                }
            })
            .Check(Config.QuickThrowOnFailure.WithMaxTest(runs).WithReplay(1, 3).WithQuietOnSuccess(true));

        // Damage that is always fatal, or never, would try only half of the reader.
        Assert.True(accepted > runs / 50 && refused > runs / 50, $"{accepted} were read and {refused} refused");
    }

    /// <summary>Without its prose, where damage would change nothing.</summary>
    private static string ReadResource(string name)
    {
        using var text = new StreamReader(typeof(SpecSet).Assembly.GetManifestResourceStream(name)!);
        return Prose().Replace(text.ReadToEnd(), "");
    }

    [GeneratedRegex(@"^(name|about|source):.*\n(  .*\n)*", RegexOptions.Multiline)]
    private static partial Regex Prose();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
