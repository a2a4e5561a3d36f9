using ServiceLaunch.Projects;
using ServiceLaunch.Projects.Modules;
using ServiceLaunch.Projects.Sources;

namespace ServiceLaunch.Tests.Projects;

public sealed class HintTests
{
    private const string Plain = "package com.a\nclass Sync : Service()";

    [Theory]
    [InlineData("Main.kt", "fun f() {\n stopService(Intent(this, Sync::class.java)) }", 2)]
    [InlineData(
        "Main.kt",
        "fun f() { Intent(c, Sync::class.java).also {\n c.stopService(it) } }\nfun g() = Other::class",
        2
    )]
    [InlineData("Main.java", "class M { Intent i = new Intent(this, Sync.class);\n void f() { stopService(i); } }", 2)]
    [InlineData("Main.cs", "void F() {\n\n StopService(new Intent(this, typeof(Sync))); }", 3)]
    [InlineData("Main.kt", "fun f() { stopService(Intent(this, Other::class.java)); Sync::class }", null)]
    [InlineData(
        "Main.kt",
        "fun f() { // stopService(Intent(this, Sync::class.java))\n log(\"stopService(Sync::class)\") }",
        null
    )]
    [InlineData("Main.kt", "fun stopService(c: Context) { Manager.stopService(this); Sync::class }", null)]
    [InlineData("test/Main.kt", "fun f() { stopService(Intent(this, Sync::class.java)) }", null)]
    public void A_stop_is_put_down_to_the_service_that_is_named_nearest(string file, string code, int? line) =>
        Assert.Equal(line, HintsOf(Plain, (file, code))!.Stop?.Line);

    [Fact]
    public void What_a_base_class_does_counts()
    {
        var hints = HintsOf(
            "package com.a\nclass Sync(val x: Int) : Listener, Base() { fun f() = START_NOT_STICKY }",
            (
                "Base.java",
                "abstract class Base extends Service implements X {\n public void onTimeout(int a, int b) {}\n void f() { try { if (a) {\n startForeground(1, n); } } catch (E e) {} } }"
            )
        )!;
        Assert.Equal((2, 4, 2), (hints.OnTimeout?.Line, hints.CaughtPromotion?.Line, hints.NotSticky?.Line));
    }

    [Fact]
    public void A_call_is_no_override_and_a_finally_is_no_catch()
    {
        var hints = HintsOf(
            "package com.a\nclass Sync : Service() { fun f() { timer.onTimeout(1); try { startForeground(1, n) } finally {} } }"
        )!;
        Assert.Equal((null, null, 2), (hints.OnTimeout, hints.CaughtPromotion, hints.Promotion?.Line));
    }

    [Theory]
    [InlineData("override fun onCreate() { prepare() }\nprivate fun prepare() = show()", true)]
    [InlineData("override fun onCreate() { prepare() }\nfun play() { show() }", false)]
    public void A_start_is_followed_to_startForeground_through_the_class(string members, bool promotes) =>
        Assert.Equal(
            promotes,
            HintsOf(
                $"package com.a\nclass Sync : Service() {{ {members}\nfun show() {{ startForeground(1, n) }} }}"
            )!.PromotesOnStart
        );

    [Theory]
    [InlineData("Notices.show(this)", "s.startForeground(1, n)", "Notices.kt", false)]
    [InlineData("Notices.show(this)", "try { s.startForeground(1, n) } catch (e: Exception) {}", "Notices.kt", true)]
    [InlineData("try { Notices.show(this) } catch (e: Exception) {}", "s.startForeground(1, n)", "Notices.kt", true)]
    [InlineData("toast.show()", "s.startForeground(1, n)", null, false)]
    public void A_helper_may_call_startForeground(string call, string helper, string? file, bool isCaught)
    {
        var hints = HintsOf(
            $"package com.a\nclass Sync : Service() {{ override fun onCreate() {{ {call} }} }}",
            ("Notices.kt", $"object Notices {{ fun show(s: Service): Unit {{ if (ok) {{ {helper} }} }} }}")
        )!;
        Assert.Equal(
            (file, isCaught, file is not null),
            (Path.GetFileName(hints.Promotion?.File), hints.CaughtPromotion is not null, hints.PromotesOnStart)
        );
    }

    [Fact]
    public void A_generic_wrapper_is_followed_by_its_uses()
    {
        const string code = """
            inline fun <reified T : Service> Context.stopService() { stopService(Intent(this, T::class.java)) }
            fun quit() { stopService<Sync>() }
            """;
        var hints = HintsOf(Plain, ("Main.kt", code))!;
        Assert.Equal((2, null), (hints.Stop?.Line, hints.UnclearStop));
    }

    [Fact]
    public void Source_beyond_the_limit_gives_a_warning_in_place_of_hints()
    {
        var filler = "// stopService(i)" + new string(' ', ProjectLimits.FileBytes - 100);
        var files = Enumerable
            .Range(0, (ProjectLimits.TokenizedChars / filler.Length) + 1)
            .Select(i => ($"app/src/main/java/A{i}.kt", filler));
        using var tree = Tree.Gradle(
            "",
            Tree.Manifest("<service android:name='.Sync'/>"),
            [.. files, ("app/src/main/java/Sync.kt", Plain)]
        );
        Assert.Empty(SourceHints.Read(tree.Read(), out var warnings));
        Assert.EndsWith("the rest gave no hints", Assert.Single(warnings).Summary);
    }

    [Fact]
    public void The_fallback_for_old_levels_is_no_plain_start()
    {
        var hints = HintsOf(
            Plain,
            (
                "Main.kt",
                "fun f() { val i = Intent(this, Sync::class.java)\nif (isNew) startForegroundService(i)\nelse startService(i) }"
            )
        )!;
        Assert.Equal((2, null), (hints.ForegroundStart?.Line, hints.Start));
    }

    [Fact]
    public void A_class_of_another_package_is_not_the_service() =>
        Assert.Null(HintsOf("package org.b\nclass Sync : Service()"));

    private static ServiceHints? HintsOf(string service, params (string Name, string Code)[] others)
    {
        using var tree = Tree.Gradle(
            "",
            Tree.Manifest("<service android:name='.Sync'/><service android:name='.Other'/>"),
            [
                .. others
                    .Append((Name: "Sync.kt", Code: service))
                    .Select(file => ($"app/src/main/java/{file.Name}", file.Code)),
            ]
        );
        return SourceHints.Read(tree.Read()).GetValueOrDefault("com.a.Sync");
    }
}
