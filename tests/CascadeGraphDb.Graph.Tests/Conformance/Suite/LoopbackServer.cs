using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>A port of the test's own that gives each caller one HTTP reply, over TLS if it has a certificate.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener _listener;

    public LoopbackServer(X509Certificate2? certificate = null, int status = 202, IPAddress? address = null)
    {
        _listener = new TcpListener(address ?? IPAddress.Loopback, 0);
        _listener.Start();
        _ = Serve(certificate, status);
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    /// <summary>The first bytes of each connection, after any TLS handshake.</summary>
    public ConcurrentQueue<string> Received { get; } = new();

    /// <summary>A certificate for a name, signed by another or else by itself.</summary>
    public static X509Certificate2 Certificate(string name, X509Certificate2? issuer = null, int daysLeft = 2)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName(name);
        request.CertificateExtensions.Add(names.Build());
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(name == "authority", false, 0, true));
        var now = DateTimeOffset.UtcNow;
        var made = issuer is null
            ? request.CreateSelfSigned(now.AddDays(-9), now.AddDays(daysLeft))
            : request.Create(issuer, now.AddDays(-8), now.AddDays(daysLeft - 1), [1]).CopyWithPrivateKey(key);

        // Windows serves only with a key that has been loaded.
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
    }

    public void Dispose() => _listener.Dispose();

    private async Task Serve(X509Certificate2? certificate, int status)
    {
        while (true)
        {
            _ = Answer(await _listener.AcceptTcpClientAsync(), certificate, status);
        }
    }

    private async Task Answer(TcpClient caller, X509Certificate2? certificate, int status)
    {
        using var connection = caller;
        await using Stream stream = certificate is null ? caller.GetStream() : new SslStream(caller.GetStream());
        await ((stream as SslStream)?.AuthenticateAsServerAsync(certificate) ?? Task.CompletedTask);
        var bytes = new byte[8192];
        Received.Enqueue(Encoding.UTF8.GetString(bytes, 0, await stream.ReadAtLeastAsync(bytes, 1)));
        var body = status == 202 ? QueryApiReply.Of("", ["n"], [[1L]]).Body : "";
        await stream.WriteAsync(Encoding.UTF8.GetBytes(
            $"HTTP/1.1 {status} -\r\nConnection: close\r\nContent-Length: {body.Length}\r\n\r\n{body}"));
        await stream.CopyToAsync(Stream.Null);
    }
}
