namespace AndroidTests;

/// <summary>Handlers, their threads, binders and what crosses between processes.</summary>
public class MessagingTests
{
    [Fact]
    public void An_IntentService_handles_each_start_in_order_off_the_main_thread_and_stops() =>
        Interleavings.Check(App<Uploader>().Share(() => new List<string?>()), device =>
        {
            device.OnMainThread(() =>
                Here.StartService(IntentFor<Uploader>().SetData(Android.Net.Uri.Parse("file:///a")))
            );
            device.OnMainThread(() =>
                Here.StartService(IntentFor<Uploader>().SetData(Android.Net.Uri.Parse("file:///b")))
            );
            device.RunUntilIdle();
            Assert.Equal(["a", "b"], device.Shared<List<string?>>());
            Assert.Null(device.Find<Uploader>());
        });

    [Fact]
    public void A_handler_delays_removes_and_stops_with_its_thread() =>
        SearchToEnd(async () =>
        {
            var (thread, log) = (new HandlerThread("work"), new List<string>());
            thread.Start();
            var handler = new Handler(thread.Looper!);
            Action dropped = () => log.Add("dropped");
            handler.PostDelayed(() => log.Add("late"), 200);
            handler.PostDelayed(dropped, 100);
            handler.Post(() => log.Add(Java.Lang.Thread.CurrentThread().Name));
            handler.RemoveCallbacks(dropped);
            await Task.Delay(300);
            thread.Quit();
            Assert.False(handler.Post(dropped));
            Assert.Equal(["work", "late"], log);
        });

    [Fact]
    public void A_handler_or_a_toast_needs_a_looper()
    {
        Search(service => Toast.MakeText(service, "hello", ToastLength.Short)!.Show());
        CrashesWith<Java.Lang.RuntimeException>(() =>
            Search(service => new Thread(() => Toast.MakeText(service, "hello", ToastLength.Short)).Start())
        );
        CrashesWith<Java.Lang.RuntimeException>(() =>
            Search(_ => new Thread(() => GC.KeepAlive(new Handler())).Start())
        );
    }

    [Fact]
    public void A_messenger_is_answered_across_processes_until_its_host_dies()
    {
        var (device, answers) = (new TestDevice(App<Doubler>()), new List<int>());
        var connection = device.Bind<Doubler>();
        void Ask() =>
            new Messenger(connection.Binder).Send(
                new Message { Arg1 = 21, ReplyTo = new(new Handler(reply => answers.Add(reply.Arg1))) }
            );

        device.OnMainThread(Ask);
        device.Settle();
        Assert.Equal([42], answers);
        device.Kill(":math");
        CrashesWith<DeadObjectException>(() => device.OnMainThread(Ask));
    }

    [Fact]
    public void A_binder_is_itself_at_home_and_elsewhere_a_proxy_that_transacts()
    {
        var device = new TestDevice(App<Adder>().AddService<RemoteAdder>());
        var (local, remote) = (device.Bind<Adder>().Binder!, device.Bind<RemoteAdder>().Binder!);
        var recipient = new Recipient();

        Assert.IsType<AdderBinder>(local);
        Assert.Contains("BinderProxy", Assert.Throws<InvalidCastException>(() => (AdderBinder)remote).Message);
        device.OnMainThread(() =>
        {
            var (data, reply) = (Parcel.Obtain(), Parcel.Obtain());
            data.WriteInt(2);
            remote.Transact(1, data, reply, 0);
            Assert.Equal((3, "com.example:math"), (reply.ReadInt(), reply.ReadString()));
            remote.LinkToDeath(recipient, 0);
        });
        device.Settle();
        Assert.False(recipient.HasHeard);
        device.Kill(":math");
        device.Settle();
        Assert.True(recipient.HasHeard);
    }

    [Fact]
    public void Preferences_survive_a_kill()
    {
        static ISharedPreferences Open() => AndroidX.Preference.PreferenceManager.GetDefaultSharedPreferences(Here)!;
        var device = new TestDevice(App<Adder>());

        device.OnMainThread(() => Open().Edit()!.PutInt("kept", 1)!.Commit());
        device.OnMainThread(() => Open().Edit()!.PutInt("never applied", 1));
        device.Kill();
        Assert.Equal((1, 0), device.Read(() => (Open().GetInt("kept", 0), Open().GetInt("never applied", 0))));
    }

    [Fact]
    public void A_message_of_the_test_comes_behind_those_that_wait() => Interleavings.Check(App<Adder>(), device =>
        {
            device.Start<Adder>();
            device.OnMainThread(() => Assert.NotNull(device.Find<Adder>()));
        });

    [Fact]
    public void An_assertion_in_a_process_fails_the_test_even_if_crashes_are_allowed()
    {
        Search(_ => throw new FormatException(), new() { AllowCrashes = true });
        Fails(() => Search(_ => Assert.Fail(), new() { AllowCrashes = true }));
    }

    [Fact]
    public void The_tests_own_context_takes_their_intents()
    {
        var device = new TestDevice(App<Adder>());

        device.Context.StartService(new Intent(device.Context, typeof(Adder)));
        device.Settle();
        var running = device.Read(() => ActivityManager.FromContext(Here)!.GetRunningServices(10)!);
        Assert.Equal(Java.Lang.Class.FromType(typeof(Adder)).CanonicalName, Assert.Single(running).Service!.ClassName);
    }

    public class Uploader(List<string?> uploaded) : IntentService("upload")
    {
        protected override void OnHandleIntent(Intent? intent)
        {
            Assert.False(Looper.MainLooper!.IsCurrentThread);
            Thread.Sleep(100);
            uploaded.Add(intent!.Data!.LastPathSegment);
        }
    }

    [Service(Process = ":math")]
    public class Doubler : Service
    {
        public override IBinder? OnBind(Intent? intent) =>
            new Messenger(new Handler(asked => asked.ReplyTo!.Send(new Message { Arg1 = asked.Arg1 * 2 }))).Binder;
    }

    public class Adder : Service
    {
        public override IBinder? OnBind(Intent? intent) => new AdderBinder();
    }

    [Service(Process = ":math")]
    public class RemoteAdder : Adder;

    private sealed class AdderBinder : Binder
    {
        protected override bool OnTransact(int code, Parcel data, Parcel? reply, int flags)
        {
            reply!.WriteInt(data.ReadInt() + 1);
            reply.WriteString(Application.ProcessName);
            return true;
        }
    }

    private sealed class Recipient : Java.Lang.Object, IBinderDeathRecipient
    {
        public bool HasHeard { get; private set; }

        public void BinderDied() => HasHeard = true;
    }
}
