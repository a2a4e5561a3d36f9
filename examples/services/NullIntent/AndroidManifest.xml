<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.mail">
  <application>
    <service android:name=".SyncService" android:process=":sync" />
  </application>
</manifest>
