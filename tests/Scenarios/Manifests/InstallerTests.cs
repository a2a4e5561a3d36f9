using ServiceLaunch.Tests.Cli;
using static ServiceLaunch.Tests.Manifests.Sample;

namespace ServiceLaunch.Tests.Manifests;

/// <summary>Corners in which the reader follows Android's installer.</summary>
public sealed class InstallerTests
{
    [Theory]
    [InlineData("android:maxSdkVersion='0'", 33, true)]
    [InlineData("android:maxSdkVersion='0'", 34, false)]
    [InlineData("android:minSdkVersion='35'", 33, true)]
    [InlineData("android:minSdkVersion='35'", 34, false)]
    [InlineData("android:minSdkVersion='35'", 35, true)]
    public void The_range_of_a_permission_is_read_as_each_level_reads_it(string range, int api, bool isHeld) =>
        Assert.Equal(
            isHeld,
            Read(Xml($"<uses-permission android:name='P' {range}/>")).At(api).Permissions.Contains("P")
        );

    [Fact]
    public void An_empty_action_is_refused_only_from_target_30()
    {
        static string At(int target) =>
            Xml(
                $"<uses-sdk android:targetSdkVersion='{target}'/><application><service android:name='S'><intent-filter><action android:name=''/></intent-filter></service></application>"
            );
        Assert.Empty(Assert.Single(Read(At(29)).Services).Actions);
        Assert.Contains("<action> needs an android:name", Refusal(At(30)));
    }

    [Fact]
    public void Receivers_and_queries_reach_the_model_and_a_bad_receiver_refuses_nothing()
    {
        var manifest = Read(
            Xml(
                """
                <queries><package android:name='com.b'/><intent><action android:name='FIND'/></intent></queries>
                <application android:process=':main'>
                  <receiver android:name='.Wake'><intent-filter><action android:name='A'/></intent-filter></receiver>
                  <receiver android:name='.Off' android:enabled='false'/> <receiver android:name='a/b'/>
                </application>
                """
            ),
            new() { TargetSdk = 34 }
        );
        var (app, receiver) = (manifest.App, Assert.Single(manifest.App.Receivers));
        Assert.Equal(
            ("com.a.Wake", "com.a:main", "A"),
            (receiver.ClassName, receiver.Process.Text, Assert.Single(receiver.Actions))
        );
        Assert.Equal(
            ("com.a:main", "com.b", "FIND"),
            (app.Process.Text, Assert.Single(app.Queries!.Packages), Assert.Single(app.Queries.Actions))
        );
        Assert.Contains("left out", Assert.Single(manifest.Notes));
    }

    [Theory]
    [InlineData("com.shared", 0)]
    [InlineData("com.other", 1)]
    public void Apps_with_one_shared_user_id_reach_each_others_services(string second, int code)
    {
        using var shell = new Shell();
        shell.Write("a.xml", Xml("<application/>", "package='com.a' android:sharedUserId='com.shared'"));
        shell.Write(
            "b.xml",
            Xml(
                "<application><service android:name='.S'/></application>",
                $"package='com.b' android:sharedUserId='{second}'"
            )
        );
        var spec = shell.Write(
            "a.yaml",
            "manifest: a.xml\napps: { com.b: { manifest: b.xml } }\nsteps: [{ startService: S }, { expect: [S.onCreate] }]"
        );
        Assert.Equal(code, Shell.Run("check", spec).Code);
    }
}
