name: Each slot admits one background start, and the rest wait in order
maxStartingBackground: 2
services:
  A: { process: ":a" }
  B: { process: ":b" }
  C: { process: ":c" }
  D: { process: ":d" }
steps:
  - hide: com.example
  - startService: A
  - startService: B
  - startService: C
  - startService: D
  - count: { A.onCreate: 1, B.onCreate: 1, onCreate: 2 }
  - stopService: A
  - expect: [C.onCreate]
    never: [D.onCreate]
