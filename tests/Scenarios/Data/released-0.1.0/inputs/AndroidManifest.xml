<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.mail">
  <uses-sdk android:targetSdkVersion="34" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE_DATA_SYNC" />
  <application>
    <service android:name=".Sync" android:process=":sync" android:exported="false" android:foregroundServiceType="dataSync" />
    <service android:name=".Share" android:exported="true" android:permission="com.mail.SHARE" android:stopWithTask="true">
      <intent-filter><action android:name="com.mail.SEND" /></intent-filter>
    </service>
  </application>
</manifest>
