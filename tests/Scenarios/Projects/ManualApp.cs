namespace ServiceLaunch.Tests.Projects;

/// <summary>The app that the manual's examples are made from.</summary>
internal static class ManualApp
{
    public static Tree Create() =>
        new(
            ("settings.gradle.kts", """include(":app", ":sync")"""),
            ("gradle/libs.versions.toml", "[versions]\nminSdk = \"26\"\ntargetSdk = \"35\""),
            (
                "app/build.gradle.kts",
                """
                plugins { id("com.android.application") }

                android {
                    namespace = "com.example.notes"
                    defaultConfig {
                        minSdk = libs.versions.minSdk.get().toInt()
                        targetSdk = libs.versions.targetSdk.get().toInt()
                    }
                }

                dependencies { implementation(project(":sync")) }
                """
            ),
            (
                Tree.MainManifest,
                Tree.Manifest(
                    "<service android:name='.Player' android:foregroundServiceType='mediaPlayback'/>",
                    "FOREGROUND_SERVICE_MEDIA_PLAYBACK"
                )
            ),
            ("sync/build.gradle.kts", """android { namespace = "com.example.sync" }"""),
            ("sync/src/main/AndroidManifest.xml", Tree.Manifest("", "FOREGROUND_SERVICE")),
            (
                "app/src/main/java/Player.kt",
                """
                package com.example.notes

                class Player : Service() {
                    override fun onStartCommand(intent: Intent?, flags: Int, startId: Int): Int {
                        try { startForeground(1, notification) } catch (e: IllegalStateException) { stopSelf(startId) }
                        return START_STICKY
                    }
                }
                """
            ),
            (
                "app/src/main/java/Main.kt",
                """
                class Main : Activity() {
                    fun play() { startForegroundService(Intent(this, Player::class.java)) }
                    fun pause() { stopService(Intent(this, Player::class.java)) }
                }
                """
            )
        );
}
