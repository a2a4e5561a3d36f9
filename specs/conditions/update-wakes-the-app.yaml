name: After an update MY_PACKAGE_REPLACED wakes the app, with a grant from API 31
source: PackageManagerService.handlePackagePostInstall; PowerExemptionManager.REASON_PACKAGE_REPLACED
api: all
services: [Sync]
receivers:
  Updated:
    actions: [android.intent.action.MY_PACKAGE_REPLACED]
    script: { onReceive: [{ startService: { service: Sync, catch: true } }] }
steps:
  - update
  - api: [23-25, 31+]
    expect: [processDied, Updated.onReceive, Sync.onStartCommand]
  - api: 26-30
    expect: [processDied, Updated.onReceive, startService.threw exception=IllegalStateException]
