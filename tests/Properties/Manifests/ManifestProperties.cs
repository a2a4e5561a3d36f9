using System.IO.Compression;
using System.Text;
using FsCheck;
using FsCheck.Fluent;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using static ServiceLaunch.Tests.Manifests.BinaryXmlWriter;

namespace ServiceLaunch.Tests.Manifests;

public sealed class ManifestProperties
{
    private const int Runs = 2000;

    private static readonly string[] Samples = ["aapt-utf16-legacy", "aapt2-utf8-inherit"];

    /// <summary>Sizes and offsets at the edges of their types.</summary>
    private static readonly Gen<byte[]> Numbers = Gen.OneOf(
        Gen.Choose(0, 255).Select(value => new[] { (byte)value }),
        Gen.Elements(0, 1, 8, 0x7fff, 0x8000, 0xffff, int.MaxValue, int.MinValue, -1, -8).Select(BitConverter.GetBytes)
    );

    private static readonly Gen<byte[]> Markup = Gen.Elements(
            "<",
            ">",
            "\"",
            "&",
            "${",
            "${x}",
            "@",
            "?",
            ":",
            ".",
            "|",
            "\0",
            "é",
            "\r",
            "<!--",
            "<![CDATA[",
            "<!DOCTYPE a [",
            "&#0;",
            "utf-7",
            " "
        )
        .Select(Encoding.UTF8.GetBytes);

    [Fact]
    public void Damaged_binary_xml_is_read_or_refused() =>
        CheckDamage(Samples.Select(name => Unzip(Load(name + ".apk"))), Numbers);

    [Fact]
    public void A_damaged_apk_is_read_or_refused() => CheckDamage(Samples.Select(name => Load(name + ".apk")), Numbers);

    [Fact]
    public void Damaged_text_is_read_or_refused() =>
        CheckDamage(Samples.Select(name => Load(name + ".xml")), Gen.OneOf(Markup, Markup, Numbers));

    [Fact]
    public void Damage_to_an_apk_never_changes_what_is_read()
    {
        var apk = Load(Samples[0] + ".apk");
        var services = Describe(Read(apk));
        Check(Damaged(apk, Numbers), Runs, bytes =>
            TryRead(bytes) is not { } manifest || Describe(manifest) == services
        );

        static string Describe(Manifest manifest) => System.Text.Json.JsonSerializer.Serialize(manifest.App);
    }

    [Fact]
    public void Binary_xml_is_read_as_it_was_written()
    {
        var names = Gen.Choose(1, 300)
            .SelectMany(length => Gen.Elements('a', 'Z', 'é', '同').ArrayOf(length))
            .Select(letters => "x." + new string(letters));
        var apps =
            from isUtf8 in Gen.Elements(true, false)
            from services in names.Zip(Gen.Elements(true, false)).ArrayOf(3)
            select (IsUtf8: isUtf8, Services: services.DistinctBy(service => service.Item1).ToList());
        Check(apps, 100, app =>
        {
            var writer = new BinaryXmlWriter(app.IsUtf8).Start("manifest", ("package", "com.a")).Start("application");
            foreach (var (name, enabled) in app.Services)
                writer.Start("service", (NameId, name), (EnabledId, enabled)).End();
            return Read(writer.End().End().ToBytes())
                .App.Services.Select(service => (service.ClassName, service.Enabled))
                .SequenceEqual(app.Services);
        });
    }

    [Fact]
    public void A_binary_manifest_has_numbers_for_references_and_targets_level_1_by_default()
    {
        var bytes = new BinaryXmlWriter(isUtf8: false)
            .Start("manifest", ("package", "com.a"), (SharedUserId, "android.uid.system"))
            .Start("application")
            .Start("service", (NameId, "S"), (EnabledId, 0x7f050001u))
            .End()
            .End()
            .End()
            .ToBytes();
        var manifest = Read(bytes);
        Assert.Equal(
            (1, false, AppInfo.SystemUid),
            (manifest.App.TargetSdk, manifest.TargetSdkAssumed, manifest.App.Uid)
        );
        Assert.Equal("@0x7f050001", Assert.Single(manifest.Unresolved).Reference);

        var options = new ManifestOptions { Values = new Dictionary<string, string> { ["@0x7f050001"] = "false" } };
        Assert.False(ManifestReader.Read(new MemoryStream(bytes), "m", options).App.Services[0].Enabled);
    }

    [Fact]
    public void A_long_utf16_string_has_a_length_of_two_units()
    {
        var text = new string('a', 0x1_2345);
        var bytes = new BinaryXmlWriter(isUtf8: false).Start("manifest", ("package", text)).End().ToBytes();
        Assert.Equal(text, BinaryXml.Read(bytes, "m")["package"]?.Text);
    }

    private static void CheckDamage(IEnumerable<byte[]> files, Gen<byte[]> patches)
    {
        var read = 0;
        Check(Gen.OneOf(files.Select(file => Damaged(file, patches))), Runs, bytes =>
        {
            if (TryRead(bytes) is not { } manifest)
                return true;
            read++;
            return manifest.App.Services.All(service => manifest.LocationOf(service).File == "m");
        });

        // Damage that was always fatal, or never, would test little.
        Assert.InRange(read, Runs / 100, Runs - (Runs / 100));
    }

    /// <summary>
    /// Up to three patches, each written over the bytes, put between them or put in place of the rest.
    /// </summary>
    private static Gen<byte[]> Damaged(byte[] file, Gen<byte[]> patches)
    {
        var edit =
            from at in Gen.Choose(0, file.Length)
            from patch in patches
            from dropped in Gen.Frequency(
                (12, Gen.Constant(patch.Length)),
                (2, Gen.Constant(0)),
                (1, Gen.Constant(file.Length))
            )
            select (At: at, Patch: patch, Dropped: dropped);
        return Gen.Choose(1, 3)
            .SelectMany(count => edit.ArrayOf(count))
            .Select(edits =>
                edits.Aggregate(file, (bytes, next) =>
                    [.. bytes.Take(next.At), .. next.Patch, .. bytes.Skip(next.At + next.Dropped)]
                )
            );
    }

    private static void Check<T>(Gen<T> inputs, int runs, Func<T, bool> holds) =>
        Prop.ForAll(inputs.ToArbitrary(), holds)
            .Check(Config.QuickThrowOnFailure.WithMaxTest(runs).WithReplay(2024, 7).WithQuietOnSuccess(true));

    private static Manifest Read(byte[] bytes) => ManifestReader.Read(new MemoryStream(bytes), "m", new());

    private static Manifest? TryRead(byte[] bytes)
    {
        try
        {
            return Read(bytes);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static byte[] Load(string name)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "ServiceLaunch.sln")))
            folder = folder.Parent!;
        return File.ReadAllBytes(Path.Combine(folder.FullName, "tests/Scenarios/Data/apks", name));
    }

    private static byte[] Unzip(byte[] apk)
    {
        using var zip = new ZipArchive(new MemoryStream(apk));
        return TextFile.ReadBytes(zip.Entries[0].Open(), Limits.ManifestBytes, "m");
    }
}
