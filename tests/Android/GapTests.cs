namespace AndroidTests;

/// <summary>What is not modelled gives no verdict, names itself, and cannot be swallowed.</summary>
public class GapTests
{
    private static readonly Dictionary<string, Action<Service>> Uses = new()
    {
        ["new PeriodicTimer (GapTests.cs:"] = _ => GC.KeepAlive(new PeriodicTimer(TimeSpan.FromSeconds(1))),
        ["Parallel.For"] = _ => Parallel.For(0, 2, _ => { }),
        ["ReaderWriterLockSlim.EnterReadLock"] = _ => new ReaderWriterLockSlim().EnterReadLock(),
        ["File.ReadLinesAsync"] = _ => File.ReadLinesAsync("missing"),
        ["HttpClient on the real network"] = _ => new HttpClient().GetStringAsync("http://127.0.0.1:9/"),
        ["AssetManager.Open"] = service => service.Assets!.Open("song"),
        ["a Java pool of several threads"] = _ => Java.Util.Concurrent.Executors.NewFixedThreadPool(2),
        ["the system service 'nfc'"] = service => service.GetSystemService(Context.NfcService),
        ["Assert.ThrowsAsync"] = _ => Assert.ThrowsAsync<FormatException>(() => Task.Delay(5)),
    };

    public static TheoryData<string> Names => [.. Uses.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_inconclusive_by_name_whatever_the_app_catches(string name)
    {
        var (use, wasCaught) = (Uses[name], false);
        void Swallow(Service service)
        {
            try
            {
                use(service);
            }
            catch (Exception)
            {
                wasCaught = true;
            }
        }

        Assert.Contains(name, Assert.Throws<InconclusiveException>(() => Search(Swallow)).Message);
        Assert.Contains(
            name,
            Assert.Throws<InconclusiveException>(() => Search(service => Task.Run(() => Swallow(service)))).Message
        );
        var device = new TestDevice(AppThat(Swallow));
        device.Start<Scripted>();
        Assert.Contains(name, Assert.Throws<InconclusiveException>(device.Settle).Message);
        Assert.False(wasCaught);
    }

    [Fact]
    public void A_client_with_a_fake_handler_works() =>
        SearchToEnd(async () =>
            Assert.Equal("fake", await new HttpClient(new Fake()).GetStringAsync("http://127.0.0.1:9/"))
        );

    [Fact]
    public void A_listener_that_is_never_called_is_warned_of()
    {
        var summary = Search(service =>
            service.ContentResolver!.RegisterContentObserver(Android.Net.Uri.Empty!, true, null!)
        );

        Assert.Contains(
            "ContentResolver.RegisterContentObserver does nothing",
            Assert.Single(summary.Warnings).Summary
        );
    }

    [Fact]
    public void A_crash_says_which_value_was_made_up()
    {
        var failure = Fails(() => Search(service => Assert.True(service.Resources!.GetBoolean(1))));

        Assert.Contains("This run assumes: Resources.GetBoolean gives a fixed value", failure.Message);
    }

    [Fact]
    public void A_class_that_is_not_rewritten_is_refused() =>
        Assert.Contains(
            "has not been rewritten",
            Assert.Throws<InvalidOperationException>(App<AndroidX.Lifecycle.LifecycleService>).Message
        );

    private sealed class Fake : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        ) => Task.FromResult(new HttpResponseMessage { Content = new StringContent("fake") });
    }
}
