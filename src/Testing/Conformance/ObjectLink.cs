using ServiceLaunch.Input;

namespace ServiceLaunch.Conformance;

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

    public IEnumerable<string> Abandon() =>
        thrown?.StackTrace?.Split('\n').Take(10) ?? (lastReply is null ? [] : [$"its reply: {Excerpt.Of(lastReply)}"]);

    public void Dispose() => (driver as IDisposable)?.Dispose();
}
