namespace CascadeGraphDb.Graph.Tests;

/// <summary>Answers in place of the network, so that no request leaves the test.</summary>
internal sealed class ScriptedHandler(Func<HttpRequestMessage, Task<HttpResponseMessage>> answer) : HttpMessageHandler
{
    protected override Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request, CancellationToken cancellationToken) =>
        answer(request).WaitAsync(cancellationToken);
}
