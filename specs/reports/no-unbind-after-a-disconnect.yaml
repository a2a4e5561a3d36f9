name: An activity that takes onServiceDisconnected for an unbind leaks its connection to the browser
source: https://github.com/okta/okta-oidc-android/pull/77
api: 28
services: {}
apps:
  com.browser: { services: { Tabs: { exported: true } } }
steps:
  - bindService: { service: Tabs, connection: c1, context: activity }
  - expect: [c1.onServiceConnected]
  - kill: com.browser
  - expect: [c1.onServiceDisconnected]
  - finishActivity
  - expect: [c1.connectionLeaked]
