namespace ServiceLaunch.Android;

/// <summary>The app's state does not allow the call, as with a start from the background.</summary>
public class IllegalStateException(string? message) : RuntimeException(message);
