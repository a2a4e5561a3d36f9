using System.Text;
using System.Text.Json;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using static ServiceLaunch.Tests.Manifests.Sample;

namespace ServiceLaunch.Tests.Manifests;

public sealed class FileTests
{
    private const string Entry = "AndroidManifest.xml";

    private static readonly string Accented = WithServices("<service android:name='.Café'/>");

    [Theory]
    [InlineData("aapt-utf16-legacy")]
    [InlineData("aapt2-utf8-inherit")]
    public void An_apk_is_read_as_its_source_is_and_as_expected(string name)
    {
        var folder = InRepository("tests/Scenarios/Data/apks");
        var app = ManifestReader.Read(Path.Combine(folder, name + ".apk"), new()).App;
        Assert.Equal(
            JsonSerializer.Serialize(ManifestReader.Read(Path.Combine(folder, name + ".xml"), new()).App),
            JsonSerializer.Serialize(app)
        );

        using var all = JsonDocument.Parse(File.ReadAllText(Path.Combine(folder, "expected.json")));
        var expected = all
            .RootElement.EnumerateArray()
            .Single(entry => entry.GetProperty("file").GetString() == name + ".apk");
        var services = app.Services.Select(s => new
        {
            Name = s.ClassName,
            Process = s.Process.Text,
            s.Exported,
            s.Enabled,
            s.Permission,
            s.Isolated,
            s.StopWithTask,
            s.Actions,
        });
        Assert.Equal(
            JsonSerializer.Serialize(expected.GetProperty("services")),
            JsonSerializer.Serialize(services, JsonSerializerOptions.Web)
        );
    }

    [Theory]
    [InlineData("utf-8", true, "utf-8")]
    [InlineData("utf-8", false, "utf-16")]
    [InlineData("utf-8", true, "ISO-8859-1")]
    [InlineData("utf-16", true, "utf-8")]
    [InlineData("utf-16BE", false, "UTF-16")]
    [InlineData("utf-32", true, "utf-32")]
    [InlineData("ISO-8859-1", false, "ISO-8859-1")]
    [InlineData("windows-1252", false, "windows-1252")]
    [InlineData("GBK", false, "GBK")]
    public void Encodings_and_line_ends_make_no_difference(string actual, bool marked, string declared)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(actual) ?? Encoding.GetEncoding(actual);
        var text = $"\n<?xml version='1.0' encoding='{declared}'?>\n<!-- note -->\n{Accented}".ReplaceLineEndings(
            "\r\n"
        );
        var manifest = Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);
        Assert.Equal(new Location("m", 5, 15), manifest.ServiceLocations["com.a.Café"]);
    }

    [Theory]
    [InlineData("", "m:2:42: this is not valid UTF-8")]
    [InlineData("<?xml version='1.0' encoding='us-ascii'?>", "m:2: this is not 'us-ascii'")]
    [InlineData("<?xml version='1.0' encoding='klingon'?>", "m:1: unknown encoding 'klingon'")]
    public void A_code_page_is_never_guessed(string declaration, string message) =>
        Assert.StartsWith(message, Refusal(Encoding.Latin1.GetBytes(declaration + Accented)));

    [Fact]
    public void A_namespace_may_have_any_prefix()
    {
        var xml = WithServices(
            "<service a:name='S'/><service a:name='T' t:node='remove'/>",
            "xmlns:t='http://schemas.android.com/tools'"
        );
        Assert.Equal("com.a.S", Assert.Single(Read(xml.Replace("xmlns:android", "xmlns:a")).App.Services).ClassName);
    }

    [Theory]
    [InlineData(" \n", "m: the file is empty")]
    [InlineData("name: a spec", "neither an XML manifest nor an APK")]
    [InlineData("<a>\0</a>", "binary file")]
    [InlineData("<resources/>", "m:1:1: this is not an Android manifest")]
    [InlineData("<manifest>\n<application>\n</manifest>", "m:3:3: not well-formed XML")]
    [InlineData("<manifest xmlns:android='https://x' android:a='b'/>", "xmlns:android is 'https://x'")]
    [InlineData("PK\u0003\u0004 and no more", "damaged or incomplete zip file")]
    [InlineData("\u0003\0\b\0\u007f\0\0\0", "damaged binary XML at byte 0")]
    public void A_bad_file_is_refused_with_its_cause(string text, string message) =>
        Assert.Contains(message, Refusal(text));

    [Fact]
    public void Entities_are_neither_expanded_nor_fetched()
    {
        using var file = new TemporaryFile("<service android:name='S'/>"u8.ToArray());
        var address = new Uri(file.Path).AbsoluteUri;
        Assert.Contains(
            "never expanded",
            Refusal($"<!DOCTYPE manifest [<!ENTITY e SYSTEM '{address}'>]>" + WithServices("&e;"))
        );
        Assert.Contains(
            "never expanded",
            Refusal("<!DOCTYPE manifest [<!ENTITY e 'S'>]>" + WithServices("<service android:name='&e;'/>"))
        );

        // The file is no DTD, so reading it would fail.
        Assert.Single(Read($"<!DOCTYPE manifest SYSTEM '{address}'>" + Accented).App.Services);
    }

    [Fact]
    public void A_library_archive_holds_text() =>
        Assert.Single(Read(Zip(Encoding.UTF8.GetBytes(Accented), "classes.jar", Entry)).App.Services);

    [Theory]
    [InlineData("not an APK", "res/" + Entry)]
    [InlineData("app bundle", "base/manifest/" + Entry)]
    [InlineData("set of APKs", "base.apk")]
    [InlineData("twice", Entry, Entry)]
    public void Another_kind_of_zip_is_named(string cause, params string[] entries) =>
        Assert.Contains(cause, Refusal(Zip([], entries)));

    [Fact]
    public void Each_limit_is_enforced()
    {
        static string Many(int count, Func<int, string> item) => string.Concat(Enumerable.Range(0, count).Select(item));
        static string Nested(int depth) => Xml(Many(depth - 1, _ => "<a>") + Many(depth - 1, _ => "</a>"));

        Assert.Empty(Read(Nested(Limits.Nesting)).App.Services);
        Assert.Contains("nested deeper", Refusal(Nested(Limits.Nesting + 1)));
        Assert.Contains("larger than the limit of 16 MB", Refusal(new byte[Limits.ManifestBytes + 1]));
        Assert.Contains("unzips to more", Refusal(Zip(new byte[Limits.ManifestBytes + 1], Entry)));
        Assert.Contains("list of files", Refusal(Zip([], Enumerable.Repeat(new string('a', 60_000), 300))));
        Assert.Contains("tags and attributes", Refusal(Xml(Many(ManifestLimits.TagsAndAttributes, _ => "<a/>"))));
        Assert.Contains(
            "10000 services",
            Refusal(WithServices(Many(ManifestLimits.Services + 1, i => $"<service android:name='S{i}'/>")))
        );
        Assert.Contains(
            "unresolved",
            Refusal(
                Xml(Many(ManifestLimits.UnresolvedReferences + 1, i => $"<uses-permission android:name='@s/{i}'/>"))
            )
        );
        Assert.Contains(
            "longer than",
            Refusal(WithServices($"<service android:name='{new string('S', ManifestLimits.ValueLength + 1)}'/>"))
        );
    }

    [Theory]
    [InlineData("\uFEFF\n<manifest/>", true)]
    [InlineData("PK\u0003\u0004", true)]
    [InlineData("\u0003\0\b\0", true)]
    [InlineData("name: <manifest>", false)]
    [InlineData("", false)]
    public void Content_tells_a_manifest_from_a_spec(string text, bool isManifest)
    {
        using var file = new TemporaryFile(Encoding.UTF8.GetBytes(text));
        Assert.Equal(isManifest, ManifestReader.LooksLikeManifest(file.Path));
    }

    private sealed class TemporaryFile : IDisposable
    {
        public TemporaryFile(byte[] content) => File.WriteAllBytes(Path, content);

        public string Path { get; } = System.IO.Path.GetTempFileName();

        public void Dispose() => File.Delete(Path);
    }
}
