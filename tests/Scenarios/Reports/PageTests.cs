using System.Collections.Concurrent;
using PuppeteerSharp;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Reports;

public sealed class PageTests(Browser browser) : IClassFixture<Browser>, IAsyncDisposable
{
    private readonly Shell shell = new();
    private readonly ConcurrentQueue<string> mishaps = [];
    private IPage page = null!;

    public async ValueTask DisposeAsync()
    {
        if (page is not null)
            await page.CloseAsync();
        shell.Dispose();
        Assert.Empty(mishaps);
    }

    [Fact]
    public async Task A_failure_opens_at_its_offending_event_beside_the_score()
    {
        await Open(Samples.Passing, Samples.Failing);
        Assert.Equal(["Does not hold"], await Texts(".top .badge"));
        Assert.Equal(["No null intent"], await Texts("main h2"));
        Assert.Matches(@"^Sync\.onStartCommand .*intent=null$", Assert.Single(await Texts(".step.current .offends")));
        var levels = Model.Platform.Levels.Count;
        Assert.Equal([$"{levels}/{levels}", $"0/{levels}"], await Texts(".score"));

        await page.TypeAsync("nav input", "cold");
        Assert.Equal(["A cold start"], await Texts(".scenario:not([hidden]) .name"));
        await Follow(".scenario:not([hidden]) .name");
        Assert.Equal(["A cold start"], await Texts("main h2"));
        Assert.Empty(await Texts(".offends"));
    }

    [Fact]
    public async Task Stepping_by_keyboard_and_mouse_shows_the_pending_list_the_queues_and_the_machines()
    {
        await Open("api: [34]\n" + Samples.Racy);
        await Follow(".entry");
        await page.Keyboard.PressAsync("Home");
        Assert.Equal(["Sync"], await Texts(".pending .chip"));
        Assert.Equal(["ATTACH"], await Texts(".queue .chip"));
        Assert.Equal(["Pending", "Ready", "Starting"], await Texts(".machine"));

        await page.Keyboard.PressAsync("ArrowRight");
        Assert.Equal(["Waiting"], await Texts(".machine.changed"));

        await page.ClickAsync("button[title='Next step']");
        Assert.Equal(["unbindService c1"], await Texts(".state header b"));
        Assert.Equal(["empty"], await Texts(".pending.changed .none"));
        Assert.Contains("mPendingServices.remove", await Texts(".call"));

        await page.ClickAsync(".step");
        Assert.StartsWith("Step 1 of ", Assert.Single(await Texts(".position")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_warning_stands_in_the_summary_and_beside_its_run()
    {
        await Open($"permissions: CAMERA\n{Samples.Passing}");
        Assert.Contains("'CAMERA' grants nothing", Assert.Single(await Texts("nav .warnings p")));
        Assert.Contains("'CAMERA' grants nothing", Assert.Single(await Texts("main .warning")));
    }

    [Fact]
    public async Task An_arrow_runs_from_lifeline_to_lifeline()
    {
        await Open(Samples.Passing);
        var lanes = await page.EvaluateExpressionAsync<double[]>(
            "[...document.querySelectorAll('.lane')].map(e => e.getBoundingClientRect()).map(r => r.x + r.width / 2)"
        );
        var arrow = await (await page.QuerySelectorAsync(".diagram .arrow.twoWay.left")).BoundingBoxAsync();
        Assert.Equal(lanes[1], (double)arrow.X, tolerance: 3);
        Assert.Equal(lanes[2], (double)(arrow.X + arrow.Width), tolerance: 3);
    }

    [Fact]
    public async Task Hostile_names_are_shown_as_text()
    {
        await Open(Samples.Hostile);
        var (titles, lanes, offending) = (await Texts("main h2"), await Texts(".lane b"), await Texts(".offends"));
        Legibly.Check(() =>
        {
            Assert.Equal([HostileTextTests.Shown], titles);
            Assert.Contains(HostileTextTests.Shown, lanes);
            Assert.EndsWith($"extra={HostileTextTests.Shown}", Assert.Single(offending), StringComparison.Ordinal);
        });
        Assert.Empty(await Texts("img"));
    }

    [Fact]
    public async Task A_report_of_nothing_but_errors_shows_them()
    {
        await Open("steps: [");
        Assert.Contains("0.yaml:", Assert.Single(await Texts(".errors p")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("light")]
    [InlineData("dark")]
    public async Task All_text_has_the_contrast_that_WCAG_asks_for(string scheme)
    {
        await Open(Samples.Failing, Samples.Racy);
        await page.EmulateMediaFeaturesAsync([
            new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = scheme },
        ]);
        Assert.Empty(
            await page.EvaluateFunctionAsync<string[]>(
                """
                scheme => {
                  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
                  const luminance = colour => {
                    canvas.fillStyle = colour;
                    canvas.fillRect(0, 0, 1, 1);
                    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data].map(c => c / 255).map(c => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
                    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
                  };
                  const behind = e => getComputedStyle(e).backgroundColor === 'rgba(0, 0, 0, 0)' ? behind(e.parentElement) : getComputedStyle(e).backgroundColor;
                  if ((luminance(behind(document.body)) < 0.5) !== (scheme === 'dark')) return ['the page ignores the scheme'];
                  return [...document.body.querySelectorAll(':not(script, noscript)')].filter(e => [...e.childNodes].some(node => node instanceof Text)).filter(e => {
                    const [darker, lighter] = [getComputedStyle(e).color, behind(e)].map(luminance).sort((a, b) => a - b);
                    return (lighter + 0.05) / (darker + 0.05) < 4.5;
                  }).map(e => e.outerHTML);
                }
                """,
                scheme
            )
        );
    }

    /// <summary>
    /// Any script error, breach of the page's policy, dialog or request for another file fails the test.
    /// </summary>
    private async Task Open(params string[] specs)
    {
        page = await browser.NewPageAsync();
        var address = new Uri(shell.PathOf("report.html")).AbsoluteUri;
        Shell.Run([
            "check",
            "--html",
            shell.PathOf("report.html"),
            .. specs.Select((spec, index) => shell.Write($"topic{index}/{index}.yaml", spec)),
        ]);
        page.PageError += (_, error) => mishaps.Enqueue(error.Message);
        page.Console += (_, line) => mishaps.Enqueue(line.Message.Text);
        page.Dialog += (_, dialog) => mishaps.Enqueue(dialog.Dialog.Message);
        page.Request += (_, sent) =>
        {
            if (sent.Request.Url != address && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
                mishaps.Enqueue(sent.Request.Url);
        };
        await page.GoToAsync(address);
    }

    /// <summary>Clicks a link and waits until the page has drawn where it leads.</summary>
    private async Task Follow(string selector)
    {
        await page.EvaluateExpressionAsync(
            "void (window.followed = new Promise(done => addEventListener('hashchange', () => done(), { once: true })))"
        );
        await page.ClickAsync(selector);
        await page.EvaluateExpressionAsync("window.followed");
    }

    private Task<List<string>> Texts(string selector) =>
        page.EvaluateFunctionAsync<List<string>>(
            "selector => [...document.querySelectorAll(selector)].map(element => element.textContent)",
            selector
        );
}
