namespace ServiceLaunch.StandIn;

/// <summary>
/// A client that would reach the network sends nothing, and makes the run inconclusive. One with a fake handler works.
/// </summary>
[Replaces(typeof(HttpClient))]
public static class Network
{
    public static HttpClient New() => new(new Refusal());

    public static HttpClient New(HttpMessageHandler handler) => New(handler, disposeHandler: true);

    public static HttpClient New(HttpMessageHandler handler, bool disposeHandler) =>
        new(IsReal(handler) ? new Refusal() : handler, disposeHandler);

    private static bool IsReal(HttpMessageHandler? handler) =>
        handler is HttpClientHandler or SocketsHttpHandler
        || (handler is DelegatingHandler outer && IsReal(outer.InnerHandler));

    private sealed class Refusal : HttpMessageHandler
    {
        protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken) =>
            throw Running.NotModelled("HttpClient on the real network", "; give the client a fake HttpMessageHandler");

        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        ) => Task.FromResult(Send(request, cancellationToken));
    }
}
