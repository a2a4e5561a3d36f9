name: An alarm that may fire in Doze does not let its receiver start a service
about: >
  The alarm asks for a grant that does not permit foreground starts, and its reason code cancels the grant as a whole.
  From an inexact alarm, schedule a job instead of starting a service.
source: AlarmManagerService.set; DeviceIdleController.getTempAllowListType
api: 33+
reports: [idle-alarm-grants-nothing]
launch: false
services: [Sync]
receivers:
  Alarm: { script: { onReceive: [{ startService: { service: Sync, catch: true } }] } }
steps:
  - broadcast: { receiver: Alarm, cause: idleAlarm }
  - expect: [startService.threw exception=BackgroundServiceStartNotAllowedException]
