namespace ServiceLaunch.Exploration;

/// <summary>The broadcasts that may reach a receiver, as far as its actions tell.</summary>
internal static class Broadcasts
{
    private static readonly Dictionary<string, BroadcastCause> CauseOfAction = new()
    {
        [ReceiverInfo.BootCompleted] = BroadcastCause.Boot,
        [ReceiverInfo.PackageReplaced] = BroadcastCause.PackageReplaced,
        ["android.intent.action.MEDIA_BUTTON"] = BroadcastCause.MediaButton,
        ["com.google.android.c2dm.intent.RECEIVE"] = BroadcastCause.Push,
    };

    /// <summary>
    /// A receiver with no actions may be woken by any cause. One with no script does nothing, so it gets none.
    /// </summary>
    public static IEnumerable<Step> To(AppInfo app, ReceiverInfo receiver)
    {
        var calls = receiver.Script.Calls.Values.SelectMany(script => script).ToList();
        var tested = calls.Select(call => call.IfAction).Append(null).Distinct().ToList();
        var broadcasts =
            receiver.Actions.Count == 0
                ? Enum.GetValues<BroadcastCause>().SelectMany(cause => tested.Select(action => (cause, action)))
                : receiver.Actions.Select(action =>
                    (cause: CauseOfAction.GetValueOrDefault(action), action: tested.Contains(action) ? action : null)
                );
        return calls.Count == 0
            ? []
            : broadcasts
                .Distinct()
                .Select(each => new Step(Op.Broadcast)
                {
                    Receiver = app.ComponentOf(receiver),
                    Cause = each.cause,
                    Action = each.action,
                });
    }
}
