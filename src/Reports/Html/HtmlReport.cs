using System.Security.Cryptography;
using System.Text;
using ServiceLaunch.Output;
using ServiceLaunch.Results;

namespace ServiceLaunch.Reports.Html;

/// <summary>A report as one page that needs no other file and no network.</summary>
internal static class HtmlReport
{
    public static readonly FileKind Kind = FileKind.Marked("an HTML report", "<title>ServiceLaunch report</title>");

    /// <summary>
    /// A user's text reaches the page only inside the JSON, where the writer escapes every angle bracket, and the
    /// script only ever makes text nodes of it. The policy allows no script or style but our own.
    /// </summary>
    public static string Of(Report report)
    {
        var style = Resource("report.css");
        var script = string.Concat(
            Resource("elements.js"),
            Resource("diagram.js"),
            Resource("state.js"),
            Resource("player.js"),
            Resource("report.js")
        );
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src '{Hash(
                style
            )}'; script-src '{Hash(script)}'">
            <title>ServiceLaunch report</title>
            <style>{style}</style>
            </head>
            <body>
            <noscript>This report needs JavaScript.</noscript>
            <script type="application/json" id="data">{PageData.Of(report).ToJsonString()}</script>
            <script>{script}</script>
            </body>
            </html>

            """;
    }

    private static string Resource(string name)
    {
        using var text = new StreamReader(
            typeof(HtmlReport).Assembly.GetManifestResourceStream(typeof(HtmlReport), name)!
        );

        // A browser hashes the text after it has done the same.
        return text.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static string Hash(string text) =>
        $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}";
}
