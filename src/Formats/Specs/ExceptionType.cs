namespace ServiceLaunch.Specs;

/// <summary>A Java exception class that a pattern may name.</summary>
/// <param name="Name">Its simple name.</param>
/// <param name="Parent">The class that it extends.</param>
/// <param name="FirstApi">The first level that has it.</param>
internal sealed record ExceptionType(string Name, string? Parent, int FirstApi = 1)
{
    public const string Runtime = "RuntimeException";

    /// <summary>The system raises it on the main thread, outside any call or callback of the app.</summary>
    public const string RemoteService = "RemoteServiceException";

    public static readonly IReadOnlyList<ExceptionType> All =
    [
        new("Throwable", null),
        new("Exception", "Throwable"),
        new("ClassNotFoundException", "Exception"),
        new("AndroidException", "Exception"),
        new("RemoteException", "AndroidException"),
        new("TransactionTooLargeException", "RemoteException"),
        new(Runtime, "Exception"),
        new("NullPointerException", Runtime),
        new("SecurityException", Runtime),
        new("IllegalArgumentException", Runtime),
        new("IllegalStateException", Runtime),
        new("ServiceStartNotAllowedException", "IllegalStateException", 31),
        new("BackgroundServiceStartNotAllowedException", "ServiceStartNotAllowedException", 31),
        new("ForegroundServiceStartNotAllowedException", "ServiceStartNotAllowedException", 31),
        new("ForegroundServiceTypeException", "ServiceStartNotAllowedException", 34),
        new("MissingForegroundServiceTypeException", "ForegroundServiceTypeException", 34),
        new("InvalidForegroundServiceTypeException", "ForegroundServiceTypeException", 34),
        new("StartForegroundCalledOnStoppedServiceException", "IllegalStateException", 34),
        new("AndroidRuntimeException", Runtime),
        new("ReceiverCallNotAllowedException", "AndroidRuntimeException"),
        new(RemoteService, "AndroidRuntimeException"),
        new("ForegroundServiceDidNotStartInTimeException", RemoteService, 31),
        new("ForegroundServiceDidNotStopInTimeException", RemoteService, 35),
        new("BadForegroundServiceNotificationException", RemoteService, 31),
        new("CannotPostForegroundServiceNotificationException", RemoteService, 31),
    ];

    /// <summary>By its simple name, or by the full one that a stack trace shows.</summary>
    public static ExceptionType? Find(string name)
    {
        var simple = name[(name.LastIndexOfAny(['.', '$', '+']) + 1)..];
        return All.FirstOrDefault(type => type.Name == simple);
    }

    /// <summary>Whether a <c>catch</c> of the other class takes this one.</summary>
    public bool Extends(string other) => Name == other || (Parent is not null && Find(Parent)!.Extends(other));

    /// <summary>
    /// Whether the event has this exception, or has it as a cause. What crashes a process reaches the log inside a
    /// RuntimeException (ActivityThread.handleCreateService and its kin), whatever it is itself.
    /// </summary>
    public bool IsIn(Event happened) =>
        (Name == Runtime && happened.Kind == EventKind.Crash)
        || (happened.Exception is { } thrown && (Find(thrown) ?? new(thrown, Runtime)).Extends(Name))
        || All.Any(cause =>
            happened.Message?.Contains($"{cause.Name}: ", StringComparison.Ordinal) == true && cause.Extends(Name)
        );
}
