name: One start timeout can take two services
about: >
  Sync's timeout frees the slot. Late takes it, and is brought down by the same timeout although its own process has
  only just started. Start work that matters from the foreground, or schedule it as a job.
api: 23-29
reports: [timeout-takes-two]
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
  Late: { process: ":remote" }
steps:
  - hide: com.example
  - startService: First
  - settle
  - stall: ":remote"
  - startService: Sync
  - startService: Late
  - wait: 25s
  - resume: ":remote"
  - count: { processDied reason=startTimeout: 1, Late.processStarted: 2 }
    never: [Late.onCreate]
    started: [First]
