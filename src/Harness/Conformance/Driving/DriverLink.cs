using ServiceLaunch.Input;

namespace ServiceLaunch.Conformance;

/// <summary>The way to one running driver.</summary>
internal interface IDriverLink : IDisposable
{
    /// <summary>Sends one line and reads the reply. Throws <see cref="DriverException"/>, or <see cref="InputException"/> if the reply is not JSON.</summary>
    Node Ask(string request);

    /// <summary>Ends a driver that is broken, and returns what it left to explain itself.</summary>
    IEnumerable<string> Abandon();
}

/// <summary>A driver does not keep to the protocol, so nothing can be said of its services.</summary>
internal sealed class DriverException(string message) : Exception(message)
{
    public bool IsHang { get; init; }
}

/// <summary>A driver that is an object in this process.</summary>
internal sealed class ObjectLink(IDriver driver) : IDriverLink
{
    private string? lastReply;
    private Exception? thrown;

    public Node Ask(string request)
    {
        try
        {
            lastReply = null;
            lastReply = driver.Answer(request);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            thrown = e;
            throw new DriverException($"threw {e.GetType().Name}: {e.Message}");
        }

        return JsonText.Parse(lastReply ?? throw new DriverException("answered null"), new("reply"));
    }

    public IEnumerable<string> Abandon() => thrown?.StackTrace?.Split('\n').Take(10) ?? (lastReply is null ? [] : [$"its reply: {Excerpt.Of(lastReply)}"]);

    public void Dispose() => (driver as IDisposable)?.Dispose();
}

internal static class Excerpt
{
    public const int Length = 300;

    public static string Of(string line) => line.Length > Length ? line[..Length] + "…" : line;
}
