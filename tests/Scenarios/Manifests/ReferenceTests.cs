using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using static ServiceLaunch.Tests.Manifests.Sample;

namespace ServiceLaunch.Tests.Manifests;

public sealed class ReferenceTests
{
    private static readonly string Open = WithServices(
        """
        <service android:name='.S' android:label='@string/label' android:enabled='@bool/on' android:process='@string/engine'
            android:permission='${HOST}.RUN' android:foregroundServiceType='dataSync|${more}'/>
        """
    );

    [Fact]
    public void Each_unresolved_reference_is_listed_with_what_was_assumed()
    {
        var manifest = Read(Open);
        Assert.Equal(
            [("${HOST}", "HOST"), ("${more}", ""), ("@bool/on", "true"), ("@string/engine", ":engine")],
            manifest.Unresolved.Select(open => (open.Reference, open.Assumed))
        );
        Assert.Equal(
            (new Location("m", 3, 5), "--set HOST=VALUE"),
            (manifest.Unresolved[0].Location, manifest.Unresolved[0].HowToSet)
        );
        Assert.Equal((true, "com.a:engine", "HOST.RUN", ForegroundTypes.DataSync), Summary(manifest));
    }

    [Fact]
    public void A_reference_is_set_with_or_without_its_punctuation()
    {
        var manifest = Read(
            Open,
            Set(("HOST", "com.h"), ("${more}", "camera"), ("@bool/on", "false"), ("string/engine", ":x"))
        );
        Assert.Empty(manifest.Unresolved);
        Assert.Equal(
            (false, "com.a:x", "com.h.RUN", ForegroundTypes.DataSync | ForegroundTypes.Camera),
            Summary(manifest)
        );
    }

    [Fact]
    public void A_bad_value_names_its_reference() =>
        Assert.Contains(
            "is 'maybe' (from '@bool/on')",
            Assert.Throws<InputException>(() => Read(Open, Set(("@bool/on", "maybe")))).Cause
        );

    [Fact]
    public void A_value_that_is_not_used_gets_a_note() =>
        Assert.Contains(
            "m: the value set for 'HOTS' is not used; did you mean 'HOST'?",
            Read(Open, Set(("HOTS", "x"))).Notes
        );

    [Theory]
    [InlineData("")]
    [InlineData("package=''")]
    [InlineData("package='${applicationId}'")]
    public void A_missing_package_must_be_given(string root)
    {
        Assert.Contains("--package", Refusal(Xml("", root)));
        var manifest = Read(Xml("", root), new() { Package = "com.b" });
        Assert.Equal("com.b", manifest.App.Package.Text);
        Assert.Empty(manifest.Unresolved);
        Assert.Contains(
            "not a package name",
            Assert.Throws<InputException>(() => Read(Xml("", root), new() { Package = "b" })).Cause
        );
    }

    [Fact]
    public void The_package_in_the_file_stands()
    {
        var manifest = Read(Xml(""), new() { Package = "com.b", TargetSdk = 34 });
        Assert.Equal("com.a", manifest.App.Package.Text);
        Assert.Contains("'com.b' is not used", Assert.Single(manifest.Notes));
    }

    [Fact]
    public void An_application_id_renames_the_app_but_not_its_classes()
    {
        var app = Read(
            WithServices("<service android:name='.S' android:process=':p'/>"),
            Set(("applicationId", "com.a.debug"))
        ).App;
        Assert.Equal(
            ("com.a.debug/com.a.S", "com.a.debug:p"),
            (app.ComponentOf(app.Services[0]).Text, app.Services[0].Process.Text)
        );
    }

    private static (bool, string, string?, ForegroundTypes) Summary(Manifest manifest)
    {
        var service = Assert.Single(manifest.App.Services);
        return (service.Enabled, service.Process.Text, service.Permission, service.ForegroundTypes);
    }
}
