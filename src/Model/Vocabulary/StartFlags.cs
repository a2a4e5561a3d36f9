namespace ServiceLaunch.Model;

/// <summary>The bits of the flags that onStartCommand is given.</summary>
internal static class StartFlags
{
    public const int Redelivery = 1;
    public const int Retry = 2;
}
