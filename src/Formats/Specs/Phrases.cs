using System.Globalization;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>
/// Steps and events in a few words, close to how a spec writes them. The words may hold any text of the user's.
/// </summary>
internal static class Phrases
{
    public static string Of(Event happened)
    {
        var keys = happened.Kind.Keys();
        var subject = keys.HasFlag(EventKeys.Call)
            ? happened.Call.Word()
            : happened.Connection?.Text ?? (happened.Service ?? happened.Receiver)?.SimpleName;
        string?[] parts =
        [
            subject is null ? happened.Kind.Word() : $"{subject}.{happened.Kind.Word()}",
            happened.Kind.IsConnectionCallback() ? $"service={happened.Service!.SimpleName}" : null,
            keys.HasFlag(EventKeys.Package) ? $"package={happened.Package}" : null,
            keys.HasFlag(EventKeys.StartId) ? $"startId={happened.StartId}" : null,
            happened.Action is null ? null : $"action={happened.Action}",
            happened.Type == ForegroundTypes.None ? null : $"type={happened.Type.Word()}",
            happened.Flags != 0 ? $"flags={happened.Flags}" : null,
            !keys.HasFlag(EventKeys.Intent) ? null
            : happened.Intent is { } intent ? Payload(intent)
            : "intent=null",
            keys.HasFlag(EventKeys.Value) ? $"value={Value(happened)}" : null,
            keys.HasFlag(EventKeys.Exception) ? $"exception={happened.Exception}" : null,
            keys.HasFlag(EventKeys.Reason) ? $"reason={happened.Reason.Word()}" : null,
            keys.HasFlag(EventKeys.Delay) ? $"delay={Duration(happened.Delay)}" : null,
        ];
        return Join(parts);
    }

    /// <summary>The step without the process that takes it.</summary>
    public static string Of(Step step) =>
        Join(
            step.Op.Word(),
            step.Intent is { } intent
                ? Join(
                    intent.Component?.SimpleName,
                    intent.Package is null ? null : $"package={intent.Package}",
                    Payload(intent)
                )
                : null,
            step.Op is Op.BindService or Op.UnbindService ? step.Connection?.Text ?? "null" : null,
            step.Op == Op.BindService && step.Flags != BindFlags.AutoCreate
                ? $"flags=[{string.Join(", ", step.Flags.FlagWords())}]"
                : null,
            step.Context == CallContext.Application ? null : $"context={step.Context.Word()}",
            step.Service?.SimpleName,
            step.StartId is null ? null : $"startId={step.StartId}",
            step.Types is { } types ? $"type=[{string.Join(", ", types.FlagWords())}]" : null,
            step.Notification == NotificationFlaw.None ? null : $"notification={step.Notification.Word()}",
            step.Receiver?.SimpleName,
            step.Cause == BroadcastCause.Plain ? null : $"cause={step.Cause.Word()}",
            step.Action is null ? null : $"action={step.Action}",
            step.Op == Op.Memory ? step.Memory.Word() : null,
            step.Package?.Text,
            step.Op is Op.Advance or Op.Wait or Op.Block ? Duration(step.Ms) : null
        );

    public static string Value(Event returned) =>
        returned.Value switch
        {
            Name service => service.SimpleName,
            bool yes => yes ? "true" : "false",
            _ => "null",
        };

    public static string Duration(long ms) =>
        ms switch
        {
            > 0 when ms % 3_600_000 == 0 => $"{ms / 3_600_000}h",
            > 0 when ms % 60_000 == 0 => $"{ms / 60_000}m",
            >= 1000 => string.Create(CultureInfo.InvariantCulture, $"{ms / 1000m:0.###}s"),
            _ => $"{ms}ms",
        };

    private static string Payload(Intent intent) =>
        Join(
            intent.Action is null ? null : $"action={intent.Action}",
            intent.Extra is null ? null : $"extra={intent.Extra}"
        );

    private static string Join(params string?[] parts) =>
        string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)));
}
