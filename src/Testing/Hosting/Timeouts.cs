using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>
/// Which overloads of onTimeout the system calls (Service.callOnTimeout). A short service gets the one without a type,
/// and from API 35 then the other too. A type that has used up its hours gets only the one with the type.
/// </summary>
internal static class Timeouts
{
    public static bool IsOfShortService(this Invocation timeout) => timeout.Flags == 0;

    public static ForegroundTypes? TimedOutType(this Invocation timeout, Platform platform) =>
        !timeout.IsOfShortService() ? (ForegroundTypes)timeout.Flags
        : platform.LimitsForegroundTime ? ForegroundTypes.ShortService
        : null;
}
