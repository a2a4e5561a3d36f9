using ServiceLaunch.Input;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>One saved conversation with a driver: <c>{"id":…,"steps":[{"request":…,"reply":…}]}</c>.</summary>
internal sealed class Transcript
{
    private readonly Node place;
    private readonly List<(Node Request, Node Reply)> steps;
    private readonly Hello hello;

    public Transcript(Node line)
    {
        var fields = new Fields(line);
        (place, Name) = (line, fields["id"]?.Text ?? $"line {line.Location.Line}");
        steps =
        [
            .. fields
                .Required("steps")
                .Items.Select(step => new Fields(step))
                .Select(step => (step.Required("request"), step.Required("reply"))),
        ];
        var greeting = steps.Find(step => Is(step.Request, "hello")).Reply;
        hello = greeting is not null
            ? Hello.Read(greeting)
            : Hello.Default with
            {
                Stepped = steps.Exists(step => ShowsStepping(new(step.Reply))),
            };
        steps.RemoveAll(step => Is(step.Request, "hello"));
    }

    public string Name { get; }

    public Location Location => place.Location with { Column = 0 };

    /// <summary>One judgement for each reset that was carried out.</summary>
    public List<Judgement> Judge(JudgeOptions options)
    {
        var judges = new List<Judge>();
        foreach (var (request, answer) in steps)
        {
            var reply = Reply.Read(answer, hello.Stepped);
            if (Is(request, "reset"))
            {
                if (reply.Error is not null)
                    continue;
                judges.Add(new(hello, SetupReader.ReadReset(new(request)), options));
                judges[^1].ObserveReset(reply);
            }
            else if (ReadStep(request, reply) is { } step)
            {
                if (judges.Count == 0 && reply.Error is null)
                    throw request.Error("a transcript must begin with reset");
                judges.LastOrDefault()?.Observe(step, reply);
            }
        }

        return judges.Count > 0
            ? judges.ConvertAll(judge => judge.Conclude())
            : throw place.Error("this transcript has no reset that was carried out, so there is nothing to judge");
    }

    private static bool Is(Node request, string op) =>
        op.Equals(new Fields(request)["op"]?.Scalar, StringComparison.OrdinalIgnoreCase);

    private static bool ShowsStepping(Fields reply) =>
        reply["state"] is not null
        || (reply["events"]?.Items.Any(each => new Fields(each)["pid"] is not null) ?? false);

    /// <summary>
    /// Null for a request that was rightly refused whatever the device: one that makes no sense, or that the driver
    /// does not have.
    /// </summary>
    private Step? ReadStep(Node request, Reply reply)
    {
        try
        {
            var (op, fields) = Dialect.Wire.Open(request);
            var step = RequestReader.ReadStep(op, fields, Dialect.Wire);
            return reply.Error is null || hello.Has(step) ? step : null;
        }
        catch (InputException) when (reply.Error is not null)
        {
            return null;
        }
    }
}
