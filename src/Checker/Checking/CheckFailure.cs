using ServiceLaunch.Input;

namespace ServiceLaunch.Checking;

/// <summary>Why a check does not hold.</summary>
internal sealed record CheckFailure(string Id, Location Location, string Summary, int? Event = null);
