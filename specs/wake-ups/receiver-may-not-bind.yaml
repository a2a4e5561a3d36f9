name: A manifest receiver cannot bind
about: If it does not catch the exception, its process crashes.
source: android.content.Context#bindService (Javadoc) (case receiver-may-not-bind)
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE]
services: [Work]
receivers:
  Wake: { script: { onReceive: [{ bindService: { service: Work, connection: c1 } }] } }
steps:
  - broadcast: { receiver: Wake, cause: push }
  - expect:
      - Wake.onReceive
      - bindService.threw exception=ReceiverCallNotAllowedException
      - crash exception=ReceiverCallNotAllowedException
    never: [onCreate]
