using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>A request and the driver's reply to it.</summary>
internal sealed record Exchange(Step Step, Reply Reply)
{
    public bool IsRefused => Reply.Error is not null;

    /// <summary>Whether the device is quiet afterwards.</summary>
    public bool IsPause => Step.Op is Op.Settle or Op.Wait && !IsRefused;

    /// <summary>The event that says how the call of this request ended, if the driver gave one.</summary>
    public Event? Outcome =>
        Reply.Events.LastOrDefault(each => each.Kind is EventKind.Returned or EventKind.Threw && each.Call == Step.Op);
}
