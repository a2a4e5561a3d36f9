using System.IO.Compression;
using System.Text;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Tests.Manifests;

/// <summary>Small manifests, written and read in memory.</summary>
internal static class Sample
{
    public const string Android = "xmlns:android='http://schemas.android.com/apk/res/android'";

    public static string InRepository(string path)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "ServiceLaunch.sln")))
            folder = folder.Parent!;
        return Path.Combine(folder.FullName, path);
    }

    /// <summary>The body starts on line 2.</summary>
    public static string Xml(string body, string root = "package='com.a'") =>
        $"<manifest {Android} {root}>\n{body}\n</manifest>";

    public static string WithServices(string services, string application = "") =>
        Xml($"<application {application}>{services}</application>");

    public static Manifest Read(string xml, ManifestOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(xml), options);

    public static Manifest Read(byte[] bytes, ManifestOptions? options = null) =>
        ManifestReader.Read(new MemoryStream(bytes), "m", options ?? new());

    public static ServiceInfo Service(string attributes, string application = "") =>
        Assert.Single(Read(WithServices($"<service android:name='.S' {attributes}/>", application)).App.Services);

    public static string Refusal(string xml) => Refusal(Encoding.UTF8.GetBytes(xml));

    public static string Refusal(byte[] bytes) => Assert.Throws<InputException>(() => Read(bytes)).Message;

    public static ManifestOptions Set(params (string Name, string Value)[] values) =>
        new() { Values = values.ToDictionary() };

    public static byte[] Zip(byte[] content, params IEnumerable<string> names)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var name in names)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
