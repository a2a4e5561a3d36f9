namespace AndroidTests;

/// <summary>A search with no test body.</summary>
public class ServiceSearchTests
{
    private static readonly ServiceSearchOptions Short = new() { Moves = 3 };

    [Fact]
    public void It_finds_each_crash_once_with_its_line_and_a_token()
    {
        var result = ServiceSearch.Explore<Player>(options: Short);

        Assert.Equal(
            [typeof(InvalidOperationException), typeof(NullReferenceException)],
            result.Crashes.Select(crash => crash.Exception!.GetType())
        );
        Assert.All(result.Crashes, crash =>
        {
            Assert.Empty(crash.Assumptions);
            Assert.Contains("// crashes", File.ReadLines(crash.File!).ElementAt(crash.Line!.Value - 1));
            Assert.IsType(
                crash.Exception!.GetType(),
                Fails(() => ServiceSearch.Replay<Player>(crash.Token)).InnerException
            );
        });
        Assert.Contains(
            "ServiceSearch.Replay<Player>(",
            Fails(() => ServiceSearch.Check<Player>(options: Short)).Message
        );
    }

    [Fact]
    public void A_sound_service_passes_and_is_not_blamed_for_a_bind_that_it_refuses()
    {
        var result = ServiceSearch.Check<Sound>(options: Short);

        Assert.Equal(3, result.Moves);
        Assert.Equal("unknown-action", Assert.Single(result.Warnings).Id);
        Assert.InRange(result.Runs, 50, 5000);
    }

    [Fact]
    public void It_finds_a_race_between_a_thread_and_a_stop() =>
        Assert.IsType<NullReferenceException>(
            Assert.Single(ServiceSearch.Explore<RaceTests.Unguarded>(options: Short).Crashes).Exception
        );

    [Fact]
    public void A_crash_that_rests_on_a_guessed_extra_says_so_until_the_intent_is_given()
    {
        var crash = Assert.Single(ServiceSearch.Explore<Opener>(options: Short).Crashes);

        Assert.Contains("extra 'id'", Assert.Single(crash.Assumptions));
        ServiceSearch.Check<Opener>(
            options: Short with
            {
                Intents = [intent => intent.PutExtra("id", Guid.Empty.ToString())],
            }
        );
    }

    [Fact]
    public void What_is_not_modelled_is_no_pass() =>
        Assert.Contains(
            "AssetManager.Open",
            Assert.Throws<InconclusiveException>(() => ServiceSearch.Check<Caching>(options: Short)).Message
        );

    [Fact]
    public void A_search_that_is_too_large_ends_with_what_it_has_found_and_is_no_pass()
    {
        var result = ServiceSearch.Explore<Player>(options: new() { Effort = 2000 });

        Assert.Equal((2, 2), (result.Moves, result.Crashes.Count));
        Assert.Contains("Set ServiceSearchOptions.Moves", Assert.Single(result.Inconclusive));
        Assert.Throws<InconclusiveException>(() => ServiceSearch.Check<Sound>(options: new() { Effort = 100 }));
    }

    [Fact]
    public void A_service_that_only_the_system_binds_is_no_pass() =>
        Assert.Contains(
            "JobService.OnBind",
            Assert.Throws<InconclusiveException>(() => ServiceSearch.Check<Job>(options: Short)).Message
        );

    public class Job : Android.App.Job.JobService
    {
        public override bool OnStartJob(Android.App.Job.JobParameters? @params) => false;

        public override bool OnStopJob(Android.App.Job.JobParameters? @params) => false;
    }

    public class Player : StartedService
    {
        private readonly Stack<string> tracks = [];

        protected override void Started(Intent? intent, int startId)
        {
            var action = intent!.Action; // crashes after a kill
            if (action == "play")
                tracks.Push("song");
            else if (action == "back")
                tracks.Pop(); // crashes with no track
        }
    }

    public class Sound : StartedService
    {
        public override IBinder? OnBind(Intent? intent) => throw new NotImplementedException();

        protected override void Started(Intent? intent, int startId)
        {
            StartForeground(1, NewNotification(this));
            if (intent?.Action == "stop")
                StopSelf(startId);
        }
    }

    public class Opener : StartedService
    {
        protected override StartCommandResult Result => StartCommandResult.RedeliverIntent;

        protected override void Started(Intent? intent, int startId) =>
            GC.KeepAlive(Guid.Parse(intent!.GetStringExtra("id")!));
    }

    public class Caching : StartedService
    {
        protected override void Started(Intent? intent, int startId) => Assets!.Open("song");
    }
}
