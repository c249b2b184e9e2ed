using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace CascadeGraphDb.Explorer;

/// <summary>The page's files, which the build embeds.</summary>
internal static class PageFiles
{
    public static IReadOnlyDictionary<string, string> Types { get; } = new Dictionary<string, string>
    {
        ["/main.js"] = "text/javascript",
        ["/main.css"] = "text/css",
        ["/icon.svg"] = "image/svg+xml",
        ["/licences.txt"] = "text/plain",
    };

    public static async Task SendAsync(HttpResponse response, string path)
    {
        await using Stream file = Open(path);
        (response.ContentType, response.ContentLength) = ($"{Types[path]}; charset=utf-8", file.Length);
        await file.CopyToAsync(response.Body);
    }

    public static async Task SendIndexAsync(HttpResponse response)
    {
        string nonce = RandomNumberGenerator.GetHexString(32);
        using var reader = new StreamReader(Open("/index.html"));
        response.Headers.ContentSecurityPolicy = Guard.Policy(nonce);
        response.ContentType = "text/html; charset=utf-8";
        await response.WriteAsync((await reader.ReadToEndAsync()).Replace("{nonce}", nonce, StringComparison.Ordinal));
    }

    private static Stream Open(string path) => typeof(PageFiles).Assembly.GetManifestResourceStream("page" + path)!;
}
