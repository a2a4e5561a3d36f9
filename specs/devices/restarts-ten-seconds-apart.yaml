name: On devices, the services of one process were due ten seconds apart
about: Seen with two, four, eight and ten services, from Android 4.4 to 16. The logs say 10,999 ms and so on.
source: >
  https://github.com/adamoutler/cossh (device_logcat.txt); https://github.com/Bob0111/microg-log (logcat.txt);
  https://github.com/Phoenix2205/SimpleToDoFull (full_logcat.txt)
api: [23, 34]
services: [A, B, C, D]
steps:
  - startService: A
  - startService: B
  - startService: C
  - startService: D
  - settle
  - kill: com.example
  - expect:
      - restartScheduled delay=1s
      - restartScheduled delay=11s
      - restartScheduled delay=21s
      - restartScheduled delay=31s
