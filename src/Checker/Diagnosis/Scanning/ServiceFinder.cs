using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>Tells which service a sign is about.</summary>
internal static class ServiceFinder
{
    private const string Factory = "instantiateService";

    private static readonly string[] Dispatchers = ["handleCreateService", "handleServiceArgs", "handleBindService"];
    private static readonly string[] OnlyOfServices = ["onStartCommand", "onHandleIntent", "onHandleWork"];

    /// <summary>
    /// The text is the sign's line from the sign on, so a service that only made the call is not in it.
    /// </summary>
    public static ServiceName? Find(Naming naming, LogEntry entry, string text)
    {
        if (naming == Naming.Nowhere)
            return null;
        var component = ServiceName.FirstComponentIn(text);
        if (naming == Naming.Message)
            return component;
        var failed = ServiceName.FailedIn(entry);
        if (failed is null)
            return component ?? BeingMade(entry) ?? InFrames(entry);
        var withPackage = entry.Lines.Select(line => ServiceName.FirstComponentIn(line.Text));
        return withPackage.FirstOrDefault(named => named?.Class == failed.Class) ?? failed;
    }

    /// <summary>The class whose constructor Android was calling, or that it could not load.</summary>
    private static ServiceName? BeingMade(LogEntry entry)
    {
        var frames = entry.Frames.ToList();
        var making = frames.FindIndex(frame => frame.Is(Factory));
        if (making < 0 && entry.LineThatSays(Factory) is null)
            return null;
        return frames.Take(making).LastOrDefault(frame => !frame.IsPlatform && frame.Is("<init>")) is { } constructor
            ? ServiceName.Of(null, constructor.Type)
            : ServiceName.UnloadableIn(entry);
    }

    private static ServiceName? InFrames(LogEntry entry)
    {
        var frames = entry.InnermostFrames.Where(frame => !IsGlue(frame)).ToList();
        var type = (Callback(frames) ?? Promoter(frames))?.Type;
        var name = type is not null && type.Contains('.', StringComparison.Ordinal) ? ServiceName.Of(null, type) : null;
        return name is null ? null : name with { IsFromFrame = true };
    }

    /// <summary>Of an override and the base methods that it calls, the outermost is the service's own.</summary>
    private static CallFrame? Callback(List<CallFrame> frames)
    {
        var dispatch = frames.FindIndex(frame => Dispatchers.Any(frame.Is));
        return dispatch > 0 && IsCallback(frames[dispatch - 1])
            ? frames[dispatch - 1]
            : frames.FindLast(frame =>
                (!frame.IsPlatform && OnlyOfServices.Any(frame.Is)) || (IsCallback(frame) && IsOfService(frame))
            );
    }

    /// <summary>The caller of startForeground, if it is a service and not its helper.</summary>
    private static CallFrame? Promoter(List<CallFrame> frames) =>
        frames.SkipWhile(frame => !frame.Is("Service.startForeground")).FirstOrDefault(IsCaller) is { } caller
        && IsOfService(caller)
            ? caller
            : null;

    private static bool IsCallback(CallFrame frame) =>
        !frame.IsPlatform && (frame.Is("onCreate") || frame.Is("onStartCommand") || frame.Is("onBind"));

    private static bool IsOfService(CallFrame frame) => frame.Type.EndsWith("Service", StringComparison.Ordinal);

    private static bool IsCaller(CallFrame frame) =>
        !frame.IsPlatform && !frame.Type.StartsWith("androidx.core.", StringComparison.Ordinal);

    /// <summary>.NET for Android calls each override through a generated method.</summary>
    private static bool IsGlue(CallFrame frame) => frame.Method.StartsWith("n_", StringComparison.Ordinal);
}
