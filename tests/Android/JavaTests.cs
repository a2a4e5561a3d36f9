using Java.Lang;
using Java.Util;
using Java.Util.Concurrent;
using Java.Util.Concurrent.Atomic;
using Environment = System.Environment;

namespace AndroidTests;

/// <summary>The device's files, and Java's executors, atomics and calendar.</summary>
public class JavaTests
{
    [Fact]
    public void A_file_survives_a_kill_and_not_a_run()
    {
        static string Log() => Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.Personal), "log");

        // A search makes its first run twice.
        Interleavings.Check(App<Scripted>(), device =>
        {
            device.OnMainThread(() =>
            {
                Assert.Empty(Here.FilesDir!.List()!);
                File.AppendAllText(Log(), "first");
            });
            device.Kill();
            Assert.Equal("first", device.Read(() => new StreamReader(Here.OpenFileInput("log")!).ReadToEnd()));
            Assert.True(device.Read(() => Here.DeleteFile("log") && !File.Exists(Log())));
            device.OnMainThread(() => File.AppendAllText(Log(), "left behind"));
        });
    }

    [Fact]
    public void A_java_file_stays_on_the_device() =>
        SearchToEnd(async () =>
        {
            var folder = new Java.IO.File("/sdcard/trips");
            Assert.Equal((false, true, false), (folder.Mkdir(), folder.Mkdirs(), folder.Mkdirs()));
            await File.WriteAllTextAsync(new Java.IO.File(folder, "a").AbsolutePath, "12");
            Assert.Equal(2, Assert.Single(folder.ListFiles()!).Length());
            Assert.False(folder.Delete() || Directory.Exists("/sdcard/trips"));
            Assert.Throws<Java.IO.FileNotFoundException>(() => Here.OpenFileInput("missing"));
        });

    [Fact]
    public void An_executor_repeats_until_it_is_shut_down() =>
        SearchToEnd(async () =>
        {
            var (executor, count) = (Executors.NewSingleThreadScheduledExecutor()!, new AtomicInteger());
            executor.ScheduleAtFixedRate(new Runnable(() => count.IncrementAndGet()), 1, 2, TimeUnit.Seconds);
            await Task.Delay(4000);
            executor.Shutdown();
            await Task.Delay(4000);
            Assert.Equal(2, count.Get());
            Assert.Throws<RejectedExecutionException>(() => executor.Execute(new Runnable(() => { })));
        });

    [Fact]
    public void An_exception_crashes_from_Execute_and_not_from_Submit()
    {
        static Runnable Failing() => new(() => throw new FormatException());

        CrashesWith<FormatException>(() => Search(_ => Executors.NewSingleThreadExecutor()!.Execute(Failing())));
        var summary = Search(_ => Executors.NewSingleThreadExecutor()!.Submit(Failing()));
        Assert.Equal("task-failed", Assert.Single(summary.Warnings).Id);
    }

    [Fact]
    public void Only_compare_and_set_lets_just_one_thread_in()
    {
        static async Task Enter(Func<AtomicBoolean, bool> tryEnter)
        {
            var isTaken = new AtomicBoolean();
            Assert.Single(
                await Task.WhenAll(Task.Run(() => tryEnter(isTaken)), Task.Run(() => tryEnter(isTaken))),
                true
            );
        }

        SearchToEnd(() => Enter(flag => flag.CompareAndSet(false, true)));
        Fails(() => SearchToEnd(() => Enter(flag => !flag.Get() | (flag.GetAndSet(true) && false))));
    }

    [Fact]
    public void A_calendar_counts_months_from_zero() =>
        Search(_ =>
        {
            var calendar = Calendar.Instance;
            calendar.TimeInMillis = 0;
            calendar.Set(CalendarField.HourOfDay, 23);
            calendar.Add(CalendarField.Hour, 2);
            Assert.Equal(
                (25 * 3_600_000, 0, 2),
                (calendar.TimeInMillis, calendar.Get(CalendarField.Month), calendar.Get(CalendarField.Date))
            );
        });
}
