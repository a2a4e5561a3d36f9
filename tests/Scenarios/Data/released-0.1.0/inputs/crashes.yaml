name: A sticky service that cannot take a null intent
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps: [settle]
