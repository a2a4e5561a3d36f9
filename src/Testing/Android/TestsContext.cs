using ServiceLaunch.Android;

namespace ServiceLaunch.Library;

/// <summary>The context that a test calls from.</summary>
internal sealed class TestsContext : Context;
