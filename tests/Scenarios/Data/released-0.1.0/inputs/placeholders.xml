<manifest xmlns:android="http://schemas.android.com/apk/res/android">
  <application>
    <service android:name=".Sync" android:process="${syncProcess}" android:exported="false" />
    <service android:name=".Optional" android:enabled="@bool/optional" android:exported="false" />
  </application>
</manifest>
