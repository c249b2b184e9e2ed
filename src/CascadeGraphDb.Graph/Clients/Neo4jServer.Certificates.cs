using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

public sealed partial class Neo4jServer
{
    private readonly X509Certificate2Collection _authorities = [];

    /// <summary>
    /// A PEM or DER file with a private authority's certificate, or the server's own self-signed one, to trust beside
    /// the system's.
    /// </summary>
    /// <exception cref="InputException">It holds no certificate, or the address is not an encrypted one.</exception>
    public string? CaCertificate
    {
        get;
        init => (field, _authorities) = (value, value is null ? [] : ReadCertificates(value));
    }

    /// <summary>
    /// Encrypts without checking who answers. The default is false, except at a <c>+ssc</c> address, which means this.
    /// </summary>
    public bool TrustAnyCertificate
    {
        get => field || (CaCertificate is null && Address.Scheme.EndsWith("+ssc", StringComparison.Ordinal));
        init => field = !value || IsEncrypted ? value : throw NotEncrypted("Neo4jServer.TrustAnyCertificate");
    }

    /// <summary>A <see cref="RemoteCertificateValidationCallback"/> by these settings. It is true, or throws.</summary>
    /// <exception cref="AuthenticationException">The certificate is refused. The message says why.</exception>
    public bool CheckCertificate(object sender, X509Certificate? certificate, X509Chain? chain, SslPolicyErrors errors)
    {
        if (errors == SslPolicyErrors.None || TrustAnyCertificate)
        {
            return true;
        }

        if (certificate is not X509Certificate2 shown || chain is null)
        {
            throw new AuthenticationException("The server showed no certificate.");
        }

        var faults = errors.HasFlag(SslPolicyErrors.RemoteCertificateChainErrors) ? FaultsOf(shown, chain) : default;
        string? problem = faults switch
        {
            _ when faults.HasFlag(X509ChainStatusFlags.NotTimeValid) =>
                $"is out of date, or its issuer's is. It holds from {shown.NotBefore:yyyy-MM-dd} "
                + $"to {shown.NotAfter:yyyy-MM-dd}",
            _ when (faults & (X509ChainStatusFlags.UntrustedRoot | X509ChainStatusFlags.PartialChain)) != 0 =>
                (shown.Issuer == shown.Subject ? "is self-signed" : $"is signed by '{shown.Issuer}'")
                + ", and not trusted. Give its authority's certificate as Neo4jServer.CaCertificate, "
                + "or skip the check with Neo4jServer.TrustAnyCertificate",
            not X509ChainStatusFlags.NoError => $"is not valid: {faults}",
            _ when errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch) =>
                $"is for the name '{shown.GetNameInfo(X509NameType.DnsName, forIssuer: false)}', "
                + $"not '{(sender as SslStream)?.TargetHostName ?? Address.Host}'. Use that name in the address",
            _ => null,
        };
        return problem is null ? true : throw new AuthenticationException($"The server's certificate {problem}.");
    }

    private InputException NotEncrypted(string option) =>
        new($"{option} needs an https:// or +s address, and {this} is not encrypted.");

    private X509ChainStatusFlags FaultsOf(X509Certificate2 shown, X509Chain system)
    {
        using var own = new X509Chain { ChainPolicy = system.ChainPolicy.Clone() };
        own.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        own.ChainPolicy.CustomTrustStore.AddRange(_authorities);
        return _authorities.Count > 0 && own.Build(shown)
            ? X509ChainStatusFlags.NoError
            : (_authorities.Count > 0 ? own : system).ChainStatus
                .Select(link => link.Status)
                .DefaultIfEmpty(X509ChainStatusFlags.PartialChain)
                .Aggregate((all, one) => all | one);
    }

    private X509Certificate2Collection ReadCertificates(string path)
    {
        if (!IsEncrypted)
        {
            throw NotEncrypted("Neo4jServer.CaCertificate");
        }

        try
        {
            X509Certificate2Collection found = [];
            found.ImportFromPemFile(path);
            return found.Count > 0 ? found : [X509CertificateLoader.LoadCertificateFromFile(path)];
        }
        catch (Exception exception) when (
            exception is IOException or UnauthorizedAccessException or ArgumentException or CryptographicException)
        {
            string why = exception is CryptographicException ? "It is no PEM or DER certificate." : exception.Message;
            throw new InputException($"Neo4jServer.CaCertificate cannot use '{path}'. {why}", exception);
        }
    }
}
