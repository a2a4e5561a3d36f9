namespace ServiceLaunch.Model;

internal enum ProcessTrigger : byte
{
    Attach,
    CreateApplication,

    /// <summary>Any other callback or call.</summary>
    RunAppCode,
    Die,
    CleanUp,
}
