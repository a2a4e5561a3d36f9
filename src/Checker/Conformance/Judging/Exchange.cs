using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>A request and the driver's reply to it.</summary>
internal sealed record Exchange(Step Step, Reply Reply);
