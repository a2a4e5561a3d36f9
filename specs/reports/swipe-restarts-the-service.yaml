name: A swipe kills a VPN's idle service without onDestroy, and the system brings it back
source: https://github.com/mullvad/mullvadvpn-app/pull/3277
api: 30-31
services: [Tunnel]
steps:
  - startService: Tunnel
  - expect: [Tunnel.onStartCommand]
  - swipe
  - expect: [processDied reason=taskRemoved]
    never: [Tunnel.onDestroy]
  - wait: 1s
  - expect: [Tunnel.onCreate, Tunnel.onStartCommand intent=null]
---
name: A service that stops itself in onTaskRemoved is destroyed, and stays away after the swipe
source: https://github.com/mullvad/mullvadvpn-app/pull/3277
api: 30-31
services:
  Tunnel: { script: { onTaskRemoved: [stopSelf] } }
steps:
  - startService: Tunnel
  - expect: [Tunnel.onStartCommand]
  - swipe
  - wait: 1m
  - expect: [Tunnel.onTaskRemoved, Tunnel.onDestroy]
    never: [Tunnel.onCreate]
