using System.Globalization;
using System.Text.Json;
using Hosted;

// Takes "plain" or "threads", and a number of runs. It makes that many to warm up, and times that many again.
var wanted = int.Parse(args[1], CultureInfo.InvariantCulture);
Func<int> search = () => Search(new TestApp().AddService<Counter>(), typeof(Counter), kills: 2);
#if !RELEASED
if (args[0] == "threads")
    search = () => Search(new TestApp().AddService<Sender>(), typeof(Sender), kills: 0);
#endif

var runsOfOne = search();
var searches = (wanted / runsOfOne) + 1;
Repeat();
var before = System.Environment.CpuUsage.TotalTime;
Repeat();
var cpu = (System.Environment.CpuUsage.TotalTime - before).TotalSeconds;
Console.WriteLine(JsonSerializer.Serialize(new { Runs = runsOfOne, CpuOfRun = cpu / (searches * runsOfOne) }));

void Repeat()
{
    for (var i = 0; i < searches; i++)
        search();
}

static int Search(TestApp app, Type service, int kills) =>
    Interleavings
        .Check(
            app,
            device =>
            {
                device.Context.StartService(new Intent(device.Context, service).PutExtra("step", 1));
                device.Context.StartService(new Intent(device.Context, service).PutExtra("step", 2));
                device.Context.StopService(new Intent(device.Context, service));
            },
            new() { Api = 28, Kills = kills }
        )
        .Runs;
