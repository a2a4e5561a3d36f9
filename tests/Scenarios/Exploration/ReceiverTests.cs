using ServiceLaunch.Exploration;
using ServiceLaunch.Tests.Projects;

namespace ServiceLaunch.Tests.Exploration;

/// <summary>What comes of the broadcasts to the receivers of a real app.</summary>
public sealed class ReceiverTests
{
    private const string Foreground = "c.startForegroundService(i)";
    private const string Plain = "c.startService(i)";

    [Theory]
    [InlineData("com.a.RUN", "", Foreground, Causes.StartRefused, "unknown")]
    [InlineData("com.a.RUN", "", Plain, Causes.BackgroundStart, "unknown")]
    [InlineData("com.a.RUN", "", $"if (isNew) {Foreground} else {Plain}", Causes.BackgroundStart, null)]
    [InlineData("com.a.RUN", "", $"try {{ {Foreground} }} catch (e: Exception) {{}}", Causes.StartRefused, "unlikely")]
    [InlineData("com.a.RUN", "android:exported='false'", Foreground, Causes.StartRefused, "unlikely")]
    [InlineData("com.a.RUN", "android:enabled='false'", Foreground, Causes.StartRefused, null)]
    [InlineData("android.intent.action.TIME_SET", "", Foreground, Causes.StartRefused, "unlikely")]
    [InlineData(ReceiverInfo.BootCompleted, "", Foreground, Causes.StartRefused, null)]
    public void A_start_in_a_receiver_is_tried_with_what_wakes_it(
        string action,
        string attributes,
        string code,
        string cause,
        string? likelihood
    )
    {
        using var tree = App(action, attributes, code);
        var ran = tree.Explore("--api", "34", "--json");
        Assert.Equal((likelihood is null ? null : $"possible {likelihood}", 0), (ran.Standing(cause), ran.Code));
    }

    [Theory]
    [InlineData("com.a.RUN", new[] { 31 })]
    [InlineData(ReceiverInfo.BootCompleted, new int[0])]
    public void A_receiver_whose_code_is_stated_gets_the_broadcasts_of_its_manifest(string action, int[] levels)
    {
        using var tree = App(action, "", "");
        tree.Write(
            "app/src/main/servicelaunch.yaml",
            "receivers: { R: { script: { onReceive: [{ startForegroundService: S }] } } }"
        );
        Assert.Equal(levels, tree.Explore("--api", "30,31", "--json").Of(Causes.StartRefused).Levels());
    }

    private static Tree App(string action, string attributes, string code) =>
        Tree.Gradle(
            "targetSdk 34",
            Tree.Manifest(
                $"""
                <service android:name='.S' android:foregroundServiceType='specialUse'/>
                <receiver android:name='.R' {attributes}><intent-filter><action android:name='{action}'/></intent-filter></receiver>
                """,
                "FOREGROUND_SERVICE",
                "FOREGROUND_SERVICE_SPECIAL_USE"
            ),
            ("app/src/main/java/S.kt", "package com.a\nclass S : Service()"),
            (
                "app/src/main/java/R.kt",
                $"package com.a\nclass R {{ fun onReceive(c: Context) {{ val i = Intent(c, S::class.java)\n{code} }} }}"
            )
        );
}
