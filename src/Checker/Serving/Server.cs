using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Serving;

/// <summary>Our own runtime as a stepped driver.</summary>
internal sealed class Server
{
    /// <summary>A settle or wait that takes more steps than this is taken never to end.</summary>
    private const int MostStepsInOne = 100_000;

    private static readonly Hello Greeting = new()
    {
        Name = "servicelaunch",
        Apis = Platform.Levels,
        Extensions = Extensions.All,
    };

    private Device? device;

    /// <summary>Answers each line of <paramref name="input"/> until it ends.</summary>
    public void Serve(Stream input, Stream output)
    {
        var replies = new ArrayBufferWriter<byte>(1 << 18);
        using var json = new Utf8JsonWriter(replies, ReplyWriter.Options);
        var requests = new LineReader(input, "request") { BeforeWaiting = Flush };
        var read = () => requests.TryRead(out var line) ? JsonText.Parse(line.Span, requests.Place) : null;
        while (Answer(json, read))
        {
            json.Flush();
            json.Reset();
            replies.Write("\n"u8);
            if (replies.WrittenCount > 1 << 17)
                Flush();
        }

        Flush();

        void Flush()
        {
            output.Write(replies.WrittenSpan);
            output.Flush();
            replies.ResetWrittenCount();
        }
    }

    public string Answer(string request)
    {
        var reply = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(reply, ReplyWriter.Options))
            Answer(json, () => JsonText.Parse(request, new("request")));
        return Encoding.UTF8.GetString(reply.WrittenSpan);
    }

    /// <summary>False if there is no request left.</summary>
    private bool Answer(Utf8JsonWriter json, Func<Node?> read)
    {
        try
        {
            if (read() is not { } request)
                return false;
            var fields = new Fields(request);
            var op = fields.Required("op");
            if (op.Text == "hello")
            {
                Greeting.ToJson().WriteTo(json);
                return true;
            }

            var events =
                op.Text == "reset" ? Reset(fields)
                : Words<Op>.TryParse(op.Text, out var known)
                    ? Apply(RequestReader.ReadStep(known, fields, Dialect.Wire), request)
                : throw op.Unknown("op", ["hello", "reset", .. Words<Op>.All]);
            ReplyWriter.Write(json, events, device!.Inspector.Describe());
        }
        catch (InputException e)
        {
            new JsonObject
            {
                ["error"] = e.Location.Line == 0 ? e.Cause : $"line {e.Location.Line}: {e.Cause}",
            }.WriteTo(json);
        }

        return true;
    }

    private List<Event> Reset(Fields request)
    {
        device = Device.Boot(SetupReader.ReadReset(request));
        return [];
    }

    private List<Event> Apply(Step step, Node request)
    {
        if (device is null)
            throw request.Error("there is no device yet; send reset first");
        if (device.Refusal(step) is { } refusal)
            throw request.Error(refusal);
        if (step.Op is not (Op.Settle or Op.Wait))
        {
            device.Apply(step);
            return device.Events;
        }

        var (before, events, count) = (device.Save(), new List<Event>(), 0);
        foreach (var single in device.SingleSteps(step))
        {
            if (++count > MostStepsInOne)
            {
                device.Load(before);
                throw request.Error($"the device does not go quiet within {MostStepsInOne} steps");
            }

            device.Apply(single);
            events.AddRange(device.Events);
        }

        return events;
    }
}
