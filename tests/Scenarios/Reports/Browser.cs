using PuppeteerSharp;

namespace ServiceLaunch.Tests.Reports;

/// <summary>One headless Chromium for all the tests of the page.</summary>
public sealed class Browser : IAsyncLifetime
{
    private const string Setting = "SERVICELAUNCH_BROWSER";

    private static readonly string[] Programs = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
    private static readonly string[] Offline =
    [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ];

    private IBrowser? browser;

    public async ValueTask InitializeAsync()
    {
        var program = Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } chosen
            ? chosen
            : (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .SelectMany(folder => Programs.Select(name => Path.Combine(folder, name)))
                .FirstOrDefault(File.Exists);
        if (program is null)
            return;

        // Chromium does not start as root with its sandbox on.
        string[] flags =
            Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? [.. Offline, "--no-sandbox"] : Offline;
        browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = program,
                Args = flags,
                DefaultViewport = new() { Width = 1440, Height = 900 },
                Timeout = 120_000,
            }
        );
    }

    /// <summary>Skips the test if there is no browser.</summary>
    public Task<IPage> NewPageAsync()
    {
        Assert.SkipWhen(
            browser is null,
            $"The page is not tested: there is no Chromium on PATH, and {Setting} names none."
        );
        return browser!.NewPageAsync();
    }

    public ValueTask DisposeAsync() => browser?.DisposeAsync() ?? ValueTask.CompletedTask;
}
