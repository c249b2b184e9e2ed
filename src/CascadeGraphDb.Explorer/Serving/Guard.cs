using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace CascadeGraphDb.Explorer;

/// <summary>Lets in only the explorer's own page: not another user of the machine, and not another site.</summary>
internal sealed class Guard
{
    /// <summary>The token, as the first segment of every path.</summary>
    public string Root { get; } = "/" + RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>Allows the page's own files and routes, and the editor's styles if they carry this nonce.</summary>
    public static string Policy(string? styleNonce = null) =>
        "default-src 'none'; script-src 'self'; "
        + (styleNonce is null ? "style-src 'self'; " : $"style-src 'self' 'nonce-{styleNonce}'; ")
        + "img-src 'self' blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
        + "require-trusted-types-for 'script'";

    public Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var (request, response) = (context.Request, context.Response);
        response.Headers.ContentSecurityPolicy = Policy();
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "no-referrer";
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        response.Headers["Cross-Origin-Opener-Policy"] = "same-origin";
        if (ReasonToRefuse(request, context.Connection.LocalPort) is { } reason)
        {
            response.StatusCode = StatusCodes.Status403Forbidden;
            response.ContentType = "text/plain; charset=utf-8";
            return response.WriteAsync(reason);
        }

        (request.PathBase, request.Path) = (Root, new PathString(request.Path.Value![Root.Length..]));
        return next(context);
    }

    private string? ReasonToRefuse(HttpRequest request, int port)
    {
        // A site that has pointed its own name at this machine still sends that name.
        if (request.Host.Host is not ("127.0.0.1" or "localhost") || (request.Host.Port ?? 80) != port)
        {
            return $"The explorer answers only as 127.0.0.1:{port} or localhost:{port}.";
        }

        if (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}")
        {
            return "The explorer answers only its own page.";
        }

        string given = "/" + (request.Path.Value ?? "").Split('/').ElementAtOrDefault(1);
        return CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(Root))
            ? null
            : "Open the whole address that the explorer printed. It has a new one each time it starts.";
    }
}
