using System.Buffers;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Tests.Runtime;

/// <summary>The recordings of Android's own service manager: see docs/concepts/fidelity.md.</summary>
public class RecordingTests
{
    private static readonly string Folder = Repository.PathOf("tests/Scenarios/Data/recordings");

    private static readonly string Sample = Repository.PathOf("tests/Scenarios/Data/recordings-sample");

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? reused;

    /// <summary>The files in the repository, or those in the folders that SERVICELAUNCH_RECORDINGS lists.</summary>
    public static TheoryData<string> Files =>
        [
            .. (
                Environment.GetEnvironmentVariable("SERVICELAUNCH_RECORDINGS")?.Split(Path.PathSeparator)
                ?? [Folder, Sample]
            )
                .SelectMany(folder => Directory.GetFiles(folder, "*.jsonl.gz"))
                .Select(path => Path.GetRelativePath(Repository.Root, path))
                .Order(),
        ];

    [Fact]
    public void No_recording_is_missing() =>
        Assert.Equal(6397, Directory.GetFiles(Folder).Sum(path => Lines(path).Count()));

    [Fact]
    public void Every_level_has_recordings_and_they_take_at_most_8_MB()
    {
        var files = Directory
            .GetFiles(Folder)
            .Concat(Directory.GetFiles(Sample))
            .Select(path => new FileInfo(path))
            .ToList();
        Assert.All(Platform.Levels, level =>
            Assert.Contains(files, file => file.Name.StartsWith($"api{level}", StringComparison.Ordinal))
        );
        Assert.InRange(files.Sum(file => file.Length), 0, 8_000_000);
    }

    /// <summary>
    /// Each step is taken on a device that was loaded from the snapshot of the step before. So a field that a snapshot
    /// leaves out, and the fingerprint with it, shows here if it ever matters.
    /// </summary>
    [Theory]
    [MemberData(nameof(Files))]
    public void Every_reply_agrees_and_every_broken_rule_is_a_named_defect(string file)
    {
        foreach (var line in Lines(Repository.PathOf(file)))
        {
            using var recording = JsonDocument.Parse(line);
            var id = recording.RootElement.GetProperty("id").GetString()!;
            Device? device = null,
                spare = null;
            foreach (var (index, step) in recording.RootElement.GetProperty("steps").EnumerateArray().Index())
            {
                var request = JsonText.Parse(JsonMarshal.GetRawUtf8Value(step.GetProperty("request")), new(id));
                if (device is null)
                {
                    var reset = new Fields(request);
                    Assert.Equal("reset", reset.Required("op").Text);
                    device = Device.Boot(SetupReader.ReadReset(reset));
                    spare = device.Copy();
                }
                else
                {
                    spare!.Load(device.Save(0, out _));
                    (device, spare) = (spare, device);
                    var (op, fields) = Dialect.Wire.Open(request);
                    device.Apply(RequestReader.ReadStep(op, fields, Dialect.Wire));
                    device.Violations.ForEach(violation => AssertNamed(violation, id, device.Setup.Api));
                }

                AssertReply(step.GetProperty("reply"), device, id, index);
            }

            device!.RunToQuiescence([], violation => AssertNamed(violation, id, device!.Setup.Api));
        }
    }

    /// <summary>Some recorded apps do restart themselves for ever, which is their doing and not Android's.</summary>
    private static void AssertNamed(Violation violation, string id, int api)
    {
        if (violation.Rule != Rule.GoesQuiet && violation.Defect?.Levels.Contains(api) != true)
            Assert.Fail($"{id}: {violation}");
    }

    private static void AssertReply(JsonElement recorded, Device device, string id, int index)
    {
        var bytes = reused ??= new();
        bytes.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(bytes))
            ReplyWriter.Write(json, device.Events, device.Inspector.Describe());
        if (JsonMarshal.GetRawUtf8Value(recorded).SequenceEqual(bytes.WrittenSpan))
            return;
        using var reply = JsonDocument.Parse(bytes.WrittenMemory);
        if (!JsonElement.DeepEquals(recorded, reply.RootElement))
            Assert.Fail(
                $"{id}, step {index}:\nrecorded {recorded}\ngot      {Encoding.UTF8.GetString(bytes.WrittenSpan)}"
            );
    }

    private static IEnumerable<string> Lines(string path)
    {
        using var text = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        while (text.ReadLine() is { } line)
            yield return line;
    }
}
