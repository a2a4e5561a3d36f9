using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using static ServiceLaunch.Tests.Manifests.Sample;

namespace ServiceLaunch.Tests.Manifests;

public sealed class RuleTests
{
    private const string Filter = "<intent-filter><action android:name='A'/></intent-filter>";

    [Theory]
    [InlineData(".S", "com.a.S")]
    [InlineData("S", "com.a.S")]
    [InlineData("sub.S", "sub.S")]
    [InlineData(" .同步$É ", "com.a.同步$É")]
    [InlineData("${applicationId}.x.S", "com.a.x.S")]
    public void Class_names_are_completed(string written, string full) =>
        Assert.Equal(full, Read(WithServices($"<service android:name='{written}'/>")).App.Services[0].ClassName);

    [Theory]
    [InlineData(":remote", "com.a:remote")]
    [InlineData(".Server", ".Server")]
    [InlineData("system", "system")]
    [InlineData("", "com.a:main")]
    public void Process_names_are_completed(string written, string full) =>
        Assert.Equal(full, Service($"android:process='{written}'", "android:process=':main'").Process.Text);

    [Fact]
    public void A_service_inherits_from_its_application()
    {
        Assert.Equal("P", Service("", "android:permission='P'").Permission);
        Assert.Null(Service("android:permission=''", "android:permission='P'").Permission);
        Assert.False(Service("android:enabled='true'", "android:enabled='False'").Enabled);
    }

    [Theory]
    [InlineData("", "", false)]
    [InlineData("", Filter, true)]
    [InlineData("", "<intent-filter/>", true)]
    [InlineData("", "<intent-filter tools:node='removeAll'/>", false)]
    [InlineData("android:exported='false'", Filter, false)]
    public void An_intent_filter_exports_by_default(string attribute, string children, bool exported) =>
        Assert.Equal(
            exported,
            Read(WithServices($"<service android:name='S' {attribute}>{children}</service>")).App.Services[0].Exported
        );

    [Theory]
    [InlineData("dataSync | specialUse")]
    [InlineData("0x40000001")]
    public void Foreground_types_are_words_or_bits(string types) =>
        Assert.Equal(
            ForegroundTypes.DataSync | ForegroundTypes.SpecialUse,
            Service($"android:foregroundServiceType='{types}'").ForegroundTypes
        );

    [Theory]
    [InlineData("", 25, true)]
    [InlineData("<uses-sdk tools:overrideLibrary='x'/>", 25, true)]
    [InlineData("<uses-sdk android:targetSdkVersion='Baklava'/>", 25, true)]
    [InlineData("<uses-sdk android:targetSdkVersion='${target}' android:minSdkVersion='9'/>", 25, true)]
    [InlineData("<uses-sdk android:minSdkVersion='9'/>", 9, false)]
    public void A_target_that_is_not_declared_gets_a_note(string usesSdk, int target, bool assumed)
    {
        var manifest = Read(Xml(usesSdk));
        Assert.Equal((target, assumed), (manifest.At(25).TargetSdk, manifest.TargetSdkAssumed));
        Assert.Equal(assumed ? Platform.DefaultLevels[^1] : target, manifest.App.TargetSdk);
        Assert.Contains("--target-sdk", Assert.Single(manifest.Notes));
    }

    [Fact]
    public void A_given_target_replaces_the_declared_one()
    {
        var xml = Xml("<uses-sdk android:minSdkVersion='9' android:targetSdkVersion='30'/>");
        Assert.Equal(30, Read(xml).At(23).TargetSdk);
        Assert.Equal(22, Read(xml, new() { TargetSdk = 22 }).At(23).TargetSdk);
        Assert.Throws<InputException>(() => Read(xml, new() { TargetSdk = 0 }));
    }

    [Fact]
    public void Permissions_depend_on_the_level()
    {
        var manifest = Read(
            Xml(
                """
                <uses-permission android:name='Old' android:maxSdkVersion='25'/> <uses-permission-sdk-23 android:name='New'/>
                <uses-permission android:name='Gone' tools:node='remove'/> <uses-permission-sdk-m android:name='New'/>
                """
            )
        );
        Assert.Equal(["Old"], manifest.At(22).Permissions);
        Assert.Equal(["Old", "New"], manifest.At(25).Permissions);
        Assert.Equal(["New"], manifest.At(28).Permissions);
    }

    [Theory]
    [InlineData("android.uid.system", AppInfo.SystemUid)]
    [InlineData("android.uid.phone", AppInfo.FirstUid)]
    public void Only_the_system_has_the_system_uid(string shared, int uid)
    {
        var manifest = Read(Xml("", $"package='com.a' android:sharedUserId='{shared}'"));
        Assert.Equal((shared, uid), (manifest.SharedUserId, manifest.App.Uid));
    }

    [Fact]
    public void Removal_markers_go_and_their_siblings_stay()
    {
        var manifest = Read(
            WithServices(
                """
                <service android:name='A'/> <service android:name='B' tools:node='remove' android:enabled='@bool/b'/>
                <service tools:node='removeAll'/> <service android:name='C' tools:node='remove' tools:selector='lib'/>
                """
            )
        );
        Assert.Equal(["com.a.A", "com.a.C"], manifest.App.Services.Select(service => service.ClassName));
        Assert.Empty(manifest.Unresolved);
    }

    [Fact]
    public void The_last_declaration_of_a_service_counts()
    {
        var manifest = Read(
            WithServices(
                $"<service android:name='S'>{Filter}</service>\n  <service android:name='com.a.S' android:process=':b'/>"
            )
        );
        var service = Assert.Single(manifest.App.Services);
        Assert.Equal(("com.a:b", false, "A"), (service.Process.Text, service.Exported, Assert.Single(service.Actions)));
        Assert.Equal(new Location("m", 3, 3), manifest.LocationOf(service));
        Assert.Contains(manifest.Notes, note =>
            note.StartsWith("m:3:3: com.a.S is declared again", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("<service android:name='S'/>", "outside <application>")]
    [InlineData("<application/><application><service android:name='S'/></application>", "only the first")]
    [InlineData("<application process=':p'/>", "did you mean 'android:process'?")]
    public void What_Android_ignores_gets_a_note(string body, string note)
    {
        var manifest = Read(Xml(body), new() { TargetSdk = 34 });
        Assert.Empty(manifest.App.Services);
        Assert.Contains(note, Assert.Single(manifest.Notes));
    }

    [Theory]
    [InlineData("<service/>", "m:3:1: <service> needs an android:name")]
    [InlineData("<service android:name='a/b'/>", "m:3:10: android:name is 'a/b'; expected the name of a class")]
    [InlineData(
        "<service android:process='remote' android:name='S'/>",
        "m:3:10: android:process is 'remote'; Android takes ':name'"
    )]
    [InlineData("<service android:process=':1' android:name='S'/>", "m:3:10: android:process is ':1'")]
    [InlineData(
        "<service android:enabled='yes' android:name='S'/>",
        "m:3:10: android:enabled is 'yes'; expected true or false"
    )]
    [InlineData("<service android:foregroundServiceType='dataSink' android:name='S'/>", "did you mean 'dataSync'?")]
    [InlineData("<service tools:node='remov'/>", "did you mean 'remove'?")]
    public void A_bad_value_is_refused_with_its_place(string service, string message) =>
        Assert.Contains(message, Refusal(WithServices("\n" + service)));

    [Fact]
    public void The_example_in_the_manual_is_read_as_its_table_says()
    {
        var page = File.ReadAllText(InRepository("docs/reference/manifests.md"));
        var manifest = Read(Regex.Match(page, "(?s)```xml(.*?)```").Groups[1].Value);
        var rows = manifest.App.Services.Select(service =>
            $"| `{service.ClassName}` | `{service.Process}` | {(service.Exported ? "yes" : "no")} | {(service.Permission is { } p ? $"`{p}`" : "none")} |"
        );
        var unresolved = Assert.Single(manifest.Unresolved);
        Assert.Contains(
            $"|\n{string.Join('\n', rows)}\n\n`{unresolved.Reference}` is listed as unresolved, and taken to be `{unresolved.Assumed}`",
            page
        );
    }
}
